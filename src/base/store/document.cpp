#include "document.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

template <typename T>
const T& attribute_of(const Attributes& attributes, const std::string& name, const char* kind) {
  const auto found = attributes.find(name);
  if (found == attributes.end() || !std::holds_alternative<T>(found->second)) {
    throw InputError(fmt::format("the {} attribute '{}' is missing", kind, name));
  }
  return std::get<T>(found->second);
}

}  // namespace

Int Document::number(const std::string& name) const {
  return attribute_of<Int>(attributes, name, "integer");
}

const std::string& Document::text(const std::string& name) const {
  return attribute_of<std::string>(attributes, name, "text");
}

const std::vector<Int>& Document::dataset(const std::string& path) const {
  const auto found = datasets.find(path);
  if (found == datasets.end()) throw InputError(fmt::format("the dataset /{} is missing", path));
  return found->second;
}

std::vector<Int> Document::optional_dataset(const std::string& path) const {
  return datasets.contains(path) ? dataset(path) : std::vector<Int>{};
}

bool Document::has_column(const std::string& name) const {
  return datasets.contains(name + "/k") || datasets.contains(name + "/bound");
}

Column Document::column(const std::string& name) const {
  const std::vector<Int>& ks = dataset(name + "/k");
  const std::vector<Int>& bounds = dataset(name + "/bound");
  if (ks.size() != bounds.size()) {
    throw InputError(fmt::format("/{0}/k and /{0}/bound differ in length", name));
  }
  Column column;
  for (Int i = 0; i < std::ssize(ks); ++i) {
    if (ks[i] <= (i == 0 ? 0 : ks[i - 1]) || ks[i] > kMaxK) {
      throw InputError(fmt::format("/{}/k is out of order or range at k = {}", name, ks[i]));
    }
    if (bounds[i] < 1 || bounds[i] > kMaxLength) {
      throw InputError(fmt::format("/{}/bound is out of range at k = {}", name, ks[i]));
    }
    column.emplace_hint(column.end(), ks[i], bounds[i]);
  }
  return column;
}

void Document::set_column(const std::string& name, const Column& column) {
  std::vector<Int>& ks = datasets[name + "/k"] = {};
  std::vector<Int>& bounds = datasets[name + "/bound"] = {};
  for (const auto& [k, bound] : column) {
    ks.push_back(k);
    bounds.push_back(bound);
  }
}

std::string to_text(const Attribute& attribute) {
  const auto* text = std::get_if<std::string>(&attribute);
  return text != nullptr ? *text : std::to_string(std::get<Int>(attribute));
}

}  // namespace jbound
