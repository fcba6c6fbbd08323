#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "activity.hpp"
#include "commands.hpp"
#include "files.hpp"
#include "output.hpp"
#include "sources.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

/// Of a complete run there is only the time, if its job keeps count.
Status status_of_run(const JobFile& file) {
  if (file.complete()) {
    const std::optional<double> used = file.request.job->core_seconds(file.document);
    return {1, "", used ? std::optional(CoreTime{*used}) : std::nullopt};
  }
  Status status = file.request.job->plan(file.document)->status();
  status.share = std::clamp(status.share, 0.0, 1.0);
  return status;
}

std::string progress_text(const Status& status) {
  const double done = std::min(99.9, std::floor(1000 * status.share) / 10);
  return fmt::format("about {:.1f}% of the work is done, and {:.1f}% is left{}{}", done, 100 - done,
                     status.text.empty() ? "" : "; ", status.text);
}

Attributes shown_attributes(const Document& document) {
  Attributes all = document.attributes;
  all.insert(document.notes.begin(), document.notes.end());
  return all;
}

/// The attributes, the extent of each column, and the summary.
std::string info_text(const JobFile& file) {
  const Document& document = file.document;
  std::string text = fmt::format("{:<22}{}\n", "file", printable(file.path));
  for (const auto& [name, value] : shown_attributes(document)) {
    std::string shown = printable(to_text(value));
    if (name == "complete") shown = shown == "1" ? "yes" : "no (--resume carries it on)";
    text += fmt::format("{:<21} {}\n", printable(name), shown);
  }
  const Status status = status_of_run(file);
  if (!file.complete()) text += fmt::format("{:<22}{}\n", "progress", progress_text(status));
  if (const std::optional<CoreTime>& time = status.time) {
    text += fmt::format("{:<22}{} used, {} left\n", "core-hours", hours_text(time->used),
                        file.complete() ? "none" : "about " + hours_text(time->left));
  }
  for (const ColumnKind* column : columns_in(document)) {
    const std::string name = column->name;
    const std::vector<Int>& ks = document.dataset(name + "/k");
    text += fmt::format("{:<22}{} values", "/" + name, ks.size());
    text += ks.empty() ? "\n" : fmt::format(", k = {} to {}\n", ks.front(), ks.back());
  }
  return text + "\n" + summary_text(file);
}

/// The same facts as one JSON object.
nlohmann::json info_json(const JobFile& file) {
  const Document& document = file.document;
  nlohmann::json json;
  for (const auto& [name, value] : shown_attributes(document)) {
    std::visit([&json, &key = name](const auto& held) { json[key] = held; }, value);
  }
  json["file"] = file.path;
  json["complete"] = file.complete();
  const Status status = status_of_run(file);
  if (!file.complete()) {
    json["progress"] = {{"done", status.share}, {"left", 1 - status.share}, {"text", status.text}};
  }
  if (const std::optional<CoreTime>& time = status.time) {
    json["core_hours"] = {{"used", time->used / 3600}, {"left", time->left / 3600}};
  }
  json["columns"] = nlohmann::json::object();
  for (const ColumnKind* column : columns_in(document)) {
    const std::string name = column->name;
    const std::vector<Int>& ks = document.dataset(name + "/k");
    json["columns"][name]["count"] = ks.size();
    if (ks.empty()) continue;
    json["columns"][name]["first_k"] = ks.front();
    json["columns"][name]["last_k"] = ks.back();
  }
  const auto k_or_null = [](Int k) { return k > 0 ? nlohmann::json(k) : nlohmann::json(); };
  json["theorems"] = nlohmann::json::array();
  for (const Theorem& theorem : file.request.job->theorems(document)) {
    json["theorems"].push_back({{"column", theorem.column},
                                {"statement", theorem.statement},
                                {"constant", theorem.constant.text()},
                                {"shape", theorem.shape},
                                {"first_k", theorem.constant.first},
                                {"last_k", k_or_null(theorem.constant.last)},
                                {"tightest_k", k_or_null(theorem.constant.tightest)}});
  }
  return json;
}

int answer_info(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Paths typed = settings.typed(kFilesArgument);
  const bool as_json = settings.flag(kJson);
  nlohmann::json all = nlohmann::json::array();
  const char* gap = "";
  bool is_contradicted = false;
  Files sound;
  const Int refused = for_each_file(expanded(typed), [&](const JobFile& stored) {
    const auto [file, contradiction, sharpening] = examine(stored);
    doing("summing up " + printable(file.path));
    if (as_json) {
      all.push_back(info_json(file));
    } else {
      print(std::exchange(gap, "\n") + info_text(file));
    }
    if (sharpening) remark(printable(*sharpening));
    if (!contradiction) return sound.push_back(file);
    remark(printable(*contradiction));
    is_contradicted = true;
  });
  if (!all.empty()) {
    const bool is_one = typed.size() == 1 && !is_directory(typed[0]);
    print((is_one ? all[0] : all).dump(2, ' ', false, nlohmann::json::error_handler_t::replace) +
          "\n");
  }
  if (sound.size() > 1) require_fit(sound);
  if (is_contradicted) return kFailed;
  return refused > 0 ? kBadInput : kDone;
}

}  // namespace

Command info_command() {
  return {.name = "info",
          .about = "Describe result files, and how far a stopped run has got",
          .options = {kFilesArgument, kJson},
          .answer = answer_info};
}

}  // namespace jbound
