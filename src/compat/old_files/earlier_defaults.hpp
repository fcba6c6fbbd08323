// A command whose defaults have changed since a release still carries on that release's files, with
// the defaults that they were begun with.
#pragma once

#include <algorithm>

#include "run/job.hpp"

namespace jbound {

/// The name that files give to the built-in tables up to kFirstBuiltInDepth.
inline constexpr const char* kFirstBuiltInDigest = "9b70803c735261d6";

inline bool has_earlier_defaults(const JobFile& file, const Request& request) {
  return file.request.kind == request.kind && !request.earlier_defaults.empty() &&
         std::ranges::includes(file.request.stored_form.attributes, request.earlier_defaults);
}

/// The request as the release that made the file read it. What those defaults rest on is in the
/// file.
inline Request earlier_request(const JobFile& file, const Request& request) {
  Document form = request.stored_form;
  form.datasets = file.request.stored_form.datasets;
  for (const auto& [name, value] : request.earlier_defaults) form.attributes[name] = value;
  Settings settings = Settings::of_file(form);
  return {*request.kind, settings};
}

}  // namespace jbound
