#include "figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "every_k.hpp"
#include "jbound/arith/classical.hpp"
#include "jbound/arith/published.hpp"
#include "known/inquiry.hpp"

namespace jbound {
namespace {

constexpr double kPaperConstant = 0.27749612254;
constexpr Int kPaperExactK = 49;
constexpr Int kPaperK = 10'000;

// The columns have their lines in the table. These differ from them in grey print too.
constexpr const char* kKanold = "lines lw 2 dt (1,4) lc '#000000'";
constexpr const char* kStevens = "lines lw 2 dt (10,4,1,4) lc '#009e73'";
constexpr const char* kCostelloWattsAny = "lines lw 2 dt (5,3) lc '#d55e00'";

const ColumnKind& look_of(Relation side) {
  const ColumnKinds kinds = columns_on(side);
  return **std::ranges::find(kinds, false, &ColumnKind::on_request);
}

/// The sharpest values of one side, drawn as its first column that is not on request.
struct Merged {
  Column values;
  const ColumnKind& look;

  Merged(const Results& results, Relation side)
      : values(results.sharpest(side)), look(look_of(side)) {}
};

using Scale = std::function<double(Int k, double value)>;

double plain(Int /*k*/, double value) {
  return value;
}

/// The rows from k = first to last. Rows within 0.4% of the one before would not show.
Series series_of(const char* label, const char* style, const Column& column, Int first, Int last,
                 const Scale& scale) {
  Series series{label, style, {}};
  const auto end = column.upper_bound(last);
  Int shown = 0;
  for (auto row = column.lower_bound(first); row != end; ++row) {
    const auto [k, value] = *row;
    if (k <= shown + shown / 250 && std::next(row) != end) continue;
    series.points.push_back({static_cast<double>(k), scale(k, static_cast<double>(value))});
    shown = k;
  }
  const bool is_dot = !series.points.empty() && series.points.back()[0] < 1.1 * series.points[0][0];
  if (is_dot && series.style.starts_with("lines ")) {
    series.style.replace(0, 5, "linespoints");
  }
  return series;
}

/// The weakest first, so that the sharper ones are drawn over it.
std::vector<Series> upper_series(const Results& results, Int first, Int last, const Scale& scale) {
  std::vector<Series> all;
  for (const ColumnKind* kind : columns_on(Relation::kAtMost)) {
    all.insert(all.begin(),
               series_of(kind->legend, kind->line, results.column(*kind), first, last, scale));
  }
  return all;
}

std::vector<Series> comparison(const Results& results, const Column& ks, Int last,
                               bool logarithms) {
  const auto of_log = [=](double log10) { return logarithms ? log10 : std::pow(10.0, log10); };
  const Scale scale = [=](Int, double value) { return logarithms ? std::log10(value) : value; };
  std::vector<Series> all{series_of("Stevens, 2k^{2+2e ln k}", kStevens, ks, 1, last,
                                    [&](Int k, double) { return of_log(log10_stevens(k)); }),
                          series_of("Kanold, 2^k", kKanold, ks, 1, last,
                                    [&](Int k, double) { return of_log(log10_kanold(k)); })};
  for (const Series& series : upper_series(results, 1, last, scale)) all.push_back(series);
  return all;
}

Figure small_k(const Results& results, const Column& upper) {
  Figure figure{"small-k",      "h(k) and its upper bounds, to k = 49",
                {"k"},          {"h(k) or its bound", Axis::kLogarithmic, 1, 1e6},
                "bottom right", comparison(results, upper, kPaperExactK, false)};
  if (figure.series[0].points.empty()) return figure;
  Merged exact(results, Relation::kEqual);
  const auto last = static_cast<Int>(figure.series[0].points.back()[0]);
  const bool computed = std::distance(exact.values.begin(), exact.values.upper_bound(last)) == last;
  for (Int k = 1; k <= last && !computed; ++k) exact.values[k] = published_h(k);
  figure.series.push_back(series_of(computed ? exact.look.legend : "h(k), published",
                                    exact.look.line, exact.values, 1, last, plain));
  return figure;
}

double over_shape(Int k, double value) {
  const auto x = static_cast<double>(k);
  return value / (x * x * std::log(x));
}

/// Why a sieve's curve rises above the published line, if one does. docs/methods/paper.md has the
/// figures.
std::vector<std::string> why_above(const Results& results) {
  std::vector<std::string> lines;
  bool is_shallow = false;
  for (const ColumnKind* kind : columns_on(Relation::kAtMost)) {
    const Column& column = results.column(*kind);
    const auto above =
        std::find_if(column.upper_bound(kPaperExactK), column.end(), [](const auto& row) {
          return over_shape(row.first, static_cast<double>(row.second)) > kPaperConstant;
        });
    if (kind->on_request || above == column.end()) continue;
    is_shallow = is_shallow || above->first <= kPaperK;
    lines.push_back(fmt::format(
        "“{}” first exceeds the published constant at k = {}: {}.", kind->legend, above->first,
        above->first <= kPaperK ? "its tables are too shallow" : "the paper stops at 10000"));
  }
  if (is_shallow) {
    lines.emplace_back(
        "The paper names tables to depth 6, but its method reaches that constant only with --depth "
        "8.");
    lines.emplace_back(
        "So the published bound is true, and a curve above it is a weaker bound that is true as "
        "well.");
  }
  return lines;
}

Figure constant(const Results& results, const Column& upper) {
  Figure figure{"constant",
                "The bounds against the published constant",
                {"k", Axis::kLogarithmic},
                {"b(k) / (k^2 ln k)", Axis::kLinear, 0},
                "bottom right maxrows 2",
                upper_series(results, kPaperExactK + 1, kMaxK, over_shape),
                why_above(results)};
  if (upper.upper_bound(kPaperExactK) != upper.end()) {
    figure.series.push_back({"0.27749612254, published",
                             kKanold,
                             {{kPaperExactK + 1, kPaperConstant}, {kPaperK, kPaperConstant}}});
  }
  return figure;
}

/// The best bounds, as `show` gives them, at each k where the files have a witness.
Figure band(const Results& results, const Knowledge& knowledge, const ShareListener& reach) {
  Figure figure{"band",
                "Where h(k) lies",
                {"k", Axis::kLogarithmic},
                {"h(k) or its bound", Axis::kLogarithmic},
                "top left"};
  Column witnessed = results.sharpest(Relation::kEqual);
  witnessed.merge(results.sharpest(Relation::kAtLeast));
  std::vector<Int> ks;
  for (const auto& [k, value] : witnessed) ks.push_back(k);
  const Column lower = best_bounds(knowledge, false, ks, [&](double share) { reach(share / 2); });
  const Column upper =
      best_bounds(knowledge, true, ks, [&](double share) { reach((1 + share) / 2); });

  Series area{"from lower to upper bound", "filledcurves fs solid 1 noborder lc '#dddddd'", {}};
  Column determined;
  Column only_bounded;
  for (const auto& [k, below] : lower) {
    area.points.push_back(
        {static_cast<double>(k), static_cast<double>(below), static_cast<double>(upper.at(k))});
    (below == upper.at(k) ? determined : only_bounded)[k] = below;
  }
  if (area.points.size() > 1) figure.series.push_back(area);
  const auto add = [&](const char* legend, Relation side, const Column& values) {
    figure.series.push_back(series_of(legend, look_of(side).line, values, 1, kMaxK, plain));
  };
  add("upper bound", Relation::kAtMost, upper);
  add(look_of(Relation::kAtLeast).legend, Relation::kAtLeast, only_bounded);
  add(look_of(Relation::kEqual).legend, Relation::kEqual, determined);
  return figure;
}

/// Logarithms on a logarithmic axis, so that Kanold's bound stays in sight.
Figure every_n(const Results& results) {
  Figure figure{"every-n",
                "Bounds on g(n) for every n with k distinct prime factors",
                {"k", Axis::kLogarithmic},
                {"log_{10} of the bound", Axis::kLogarithmic, 0.2, 1000},
                "bottom right"};
  const Column upper = results.sharpest(Relation::kAtMost, 'H');
  Column ks = results.sharpest(Relation::kEqual, 'H');
  ks.insert(upper.begin(), upper.end());
  const auto add = [&](const char* label, const char* style, Int first, double (*log10)(Int)) {
    figure.series.push_back(
        series_of(label, style, ks, first, kMaxK, [=](Int k, double) { return log10(k); }));
  };
  add("Kanold, 2^k", kKanold, 1, log10_kanold);
  add("Stevens, 2k^{2+2e ln k}", kStevens, 1, log10_stevens);
  add("Costello-Watts, 2e^γ k^{5+5 ln ln k}", kCostelloWattsAny, kFirstCostelloWattsAnyK,
      log10_costello_watts_any);
  for (const Relation side : {Relation::kAtMost, Relation::kEqual}) {
    for (const ColumnKind* kind : columns_on(side, 'H')) {
      figure.series.push_back(series_of(kind->legend, kind->line, results.column(*kind), 1, kMaxK,
                                        [](Int, double value) { return std::log10(value); }));
    }
  }
  return figure;
}

/// Each missing gap by how far it lies below h(k). Ziller's conjecture is that all are under the
/// line.
Figure missing_gaps(const GapRows& rows) {
  Series missing{"h(k) less a missing gap", "points pt 7 ps 0.7 lc '#000000'", {}};
  Series step{"h(k) - h(k-1)", "linespoints pt 1 ps 0.6 lc '#d55e00'", {}};
  for (const auto& [k, row] : rows) {
    const auto add = [&, x = static_cast<double>(k), top = row.longest](Series& series, Int gap) {
      series.points.push_back({x, static_cast<double>(top - gap)});
    };
    for (const Int gap : row.missing) add(missing, gap);
    if (rows.contains(k - 1)) add(step, rows.at(k - 1).longest);
  }
  return {"missing-gaps", "The even numbers below h(k) that are no gap",
          {"k"},          {"distance below h(k)", Axis::kWhole, 0},
          "top left",     {step, missing}};
}

}  // namespace

std::vector<Figure> figures_of(const Results& results, const Knowledge& knowledge,
                               const ShareListener& reach) {
  const Merged upper(results, Relation::kAtMost);
  const bool reaches_paper = !upper.values.empty() && upper.values.begin()->first < kPaperK;
  std::vector<Figure> figures{{"bound",
                               "The upper bound b(k) on h(k)",
                               {"k"},
                               {"b(k)", Axis::kWhole, 0},
                               "top left",
                               upper_series(results, 1, reaches_paper ? kPaperK : kMaxK, plain)},
                              small_k(results, upper.values),
                              {"logarithms",
                               "Logarithms of the upper bounds",
                               {"k"},
                               {"log_{10} of the bound", Axis::kLogarithmic},
                               "bottom right",
                               comparison(results, upper.values, kPaperK, true)},
                              constant(results, upper.values),
                              band(results, knowledge, reach),
                              every_n(results),
                              every_k(results),
                              missing_gaps(results.gaps().rows)};
  for (Figure& figure : figures) {
    std::erase_if(figure.series, [](const Series& series) { return series.points.empty(); });
  }
  std::erase_if(figures, [](const Figure& figure) { return figure.series.empty(); });
  return figures;
}

}  // namespace jbound
