#include "spelling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text.hpp"

namespace jbound {
namespace {

std::string folded(const std::string& text) {
  std::string letters = lower_case(text);
  std::erase_if(letters, [](char c) { return c == '-' || c == '_'; });
  return letters;
}

/// How many letters must be added, dropped, changed or swapped with a neighbour.
std::size_t slips(const std::string& a, const std::string& b) {
  std::vector cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& least = cost[i][j] = i + j;
      if (i == 0 || j == 0) continue;
      least = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                        cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        least = std::min(least, cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost.back().back();
}

}  // namespace

std::optional<std::string> word_meant(const std::string& text, const Words& words) {
  const auto found = std::ranges::find(words, folded(text), folded);
  return found == words.end() ? std::nullopt : std::optional(*found);
}

std::optional<std::string> nearest_word(const std::string& text, const Words& words) {
  const std::string typed = folded(text.substr(0, 100));
  std::optional<std::string> nearest;
  std::size_t fewest = SIZE_MAX;
  for (const std::string& word : words) {
    const std::string letters = folded(word);
    std::size_t count = slips(typed, letters);
    if (typed.size() > 2 && letters.starts_with(typed)) count = std::min<std::size_t>(count, 1);
    if (count >= fewest || 2 * count > typed.size()) continue;
    nearest = word;
    fewest = count;
  }
  return nearest;
}

std::string suggestion(const std::string& text, const Words& words) {
  const std::optional<std::string> nearest = nearest_word(text, words);
  return nearest ? fmt::format("; did you mean {}?", *nearest) : "";
}

std::string chosen_word(const std::string& what, const std::string& text, const Words& words) {
  if (const std::optional<std::string> word = word_meant(text, words)) return *word;
  throw InputError(fmt::format("{} must be {}, not '{}'{}", what, one_of(words), excerpt(text),
                               suggestion(text, words)));
}

}  // namespace jbound
