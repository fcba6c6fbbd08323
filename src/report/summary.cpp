#include "jbound/report/summary.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <set>

#include "jbound/arith/constant.hpp"
#include "jbound/arith/primes.hpp"
#include "jbound/store/table_file.hpp"

namespace jbound {
namespace {

constexpr Int kPaperFirstK = 50;

struct Theorem {
  std::string column;
  const char* shape;
  RangeConstant constant;

  [[nodiscard]] std::string text() const {
    return fmt::format("h(k) <= {} {} for all {} <= k <= {}", constant.text(), shape,
                       constant.first, constant.last);
  }
};

std::vector<Theorem> theorems_of(const Document& document) {
  std::vector<Theorem> theorems;
  if (document.text("job") != "bounds") return theorems;
  const Int kmin = document.number("kmin");
  for (const std::string& name : document.column_names()) {
    const Column column = document.column(name);
    if (const auto c = range_constant(column, std::max(kmin, kPaperFirstK), Shape::kSquareLog)) {
      theorems.push_back({name, "k^2 ln k", *c});
    }
    if (name != "buchstab") continue;
    // The answer to Jacobsthal's question; no bound can give a constant below 2 at k = 1.
    if (const auto c = range_constant(column, std::max<Int>(kmin, 2), Shape::kSquare)) {
      theorems.push_back({name, "k^2", *c});
    }
  }
  return theorems;
}

/// The first and last k, and the first at or after each of some round numbers.
std::set<Int> shown_ks(const std::vector<Int>& ks) {
  std::set<Int> shown{ks.front(), ks.back()};
  const Int step = ks.back() <= 10 ? 1 : 10;
  for (Int k = step; k < ks.back(); k += ks.back() <= 70 ? step : 9 * k) {
    shown.insert(*std::ranges::lower_bound(ks, k));
  }
  return shown;
}

std::string rows_text(const Results& results) {
  const std::vector<Int> ks = results.ks();
  if (ks.empty()) return "";
  const Primes primes(ks.back());
  std::string text = fmt::format("{:>9} {:>10}", "k", "p_k");
  for (const std::string& name : results.names()) text += fmt::format(" {:>16}", name);
  for (const Int k : shown_ks(ks)) {
    text += fmt::format("\n{:>9} {:>10}", k, primes[k]);
    for (const std::string& name : results.names()) {
      const Column& column = results.column(name);
      text += fmt::format(" {:>16}", column.contains(k) ? std::to_string(column.at(k)) : "-");
    }
  }
  return text + "\n";
}

std::string tables_text(const Document& document) {
  const Int m = document.number("length");
  std::string text = fmt::format("{:>5} {:>8} {:>8} {:>8} {:>8}\n", "depth", "h(depth)", "m",
                                 "phi_min", "phi_max");
  for (const auto& [depth, table] : stored_tables(document)) {
    const Int h = 2 * std::ranges::count(table.least, 0);
    text += fmt::format("{:>5} {:>8} {:>8} {:>8} {:>8}\n", depth,
                        table.least.back() > 0 ? std::to_string(h) : "-", m, table.least[m / 2],
                        table.most.back());
  }
  return text;
}

Attributes shown_attributes(const Document& document) {
  Attributes all = document.attributes;
  all.insert(document.notes.begin(), document.notes.end());
  return all;
}

/// A file's text cannot move the terminal's cursor or fake a line.
std::string printable(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' ' || c == 127; }, '?');
  return text;
}

}  // namespace

std::string summary_text(const Document& document) {
  if (document.text("job") == "tables") return tables_text(document);
  std::string text = rows_text(Results({{"", document}}));
  for (const Theorem& theorem : theorems_of(document)) {
    text += fmt::format("{}: {} (tightest at k = {})\n", theorem.column, theorem.text(),
                        theorem.constant.tightest);
  }
  return text;
}

std::string info_text(const ResultFile& file) {
  const Document& document = file.document;
  std::string text = fmt::format("{:<22}{}\n", "file", printable(file.path));
  for (const auto& [name, value] : shown_attributes(document)) {
    std::string shown = printable(to_text(value));
    if (name == "complete") shown = shown == "1" ? "yes" : "no (--resume carries it on)";
    text += fmt::format("{:<21} {}\n", printable(name), shown);
  }
  for (const std::string& name : document.column_names()) {
    const std::vector<Int>& ks = document.dataset(name + "/k");
    text += fmt::format("{:<22}{} values", "/" + name, ks.size());
    text += ks.empty() ? "\n" : fmt::format(", k = {} to {}\n", ks.front(), ks.back());
  }
  return text + "\n" + summary_text(document);
}

std::string info_json(const ResultFile& file) {
  const Document& document = file.document;
  nlohmann::json json;
  for (const auto& [name, value] : shown_attributes(document)) {
    std::visit([&json, &key = name](const auto& held) { json[key] = held; }, value);
  }
  json["file"] = file.path;
  json["complete"] = document.number("complete") == 1;
  json["columns"] = nlohmann::json::object();
  for (const std::string& name : document.column_names()) {
    const std::vector<Int>& ks = document.dataset(name + "/k");
    json["columns"][name]["count"] = ks.size();
    if (ks.empty()) continue;
    json["columns"][name]["first_k"] = ks.front();
    json["columns"][name]["last_k"] = ks.back();
  }
  json["theorems"] = nlohmann::json::array();
  for (const Theorem& theorem : theorems_of(document)) {
    json["theorems"].push_back({{"column", theorem.column},
                                {"statement", theorem.text()},
                                {"constant", theorem.constant.text()},
                                {"shape", theorem.shape},
                                {"first_k", theorem.constant.first},
                                {"last_k", theorem.constant.last},
                                {"tightest_k", theorem.constant.tightest}});
  }
  return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

}  // namespace jbound
