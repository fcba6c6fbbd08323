// Answers the questions of agreement.py through <jbound/jbound.hpp>: a line for each line.
#include <iostream>
#include <jbound/jbound.hpp>
#include <sstream>

using namespace jbound;

namespace {

using Words = std::vector<std::string>;

Words parts_of(const std::string& text, char separator) {
  Words parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

void say(const auto&... values) {
  ((std::cout << values << ' '), ...);
}

void say_g(const GAnswer& g) {
  const auto text = [](const std::optional<BigInt>& n) { return n ? n->get_str() : "None"; };
  say(g.lower.value, g.upper.value, g.start, g.run, text(g.least_start), text(g.run_count));
}

void answer(const Words& words) {
  const std::string& name = words.at(0);
  const auto big = [&](int i) { return BigInt(words.at(i)); };
  const auto word = [&](int i) { return big(i).get_si(); };
  const GOptions all{.with_run = true, .with_longest_runs = true};
  if (name == "g") say_g(g_of_expression(words.at(1), all));
  if (name == "g_of_primes") {
    const Words primes = parts_of(words.at(1), ',');
    say_g(g_of_primes(std::vector<BigInt>(primes.begin(), primes.end()), all));
  }
  if (name == "g_above") say(g(big(1), {.above = big(2)}).is_above.value());
  if (name == "g_below") say(g_below(big(1)).upper.value);
  if (name == "h" || name == "H") {
    const BigRange range = name == "h" ? big_h(big(1)) : big_H(big(1));
    say(range.lower.value, range.upper.value);
  }
  if (name == "phi_lower") say(phi_lower(big(1), word(2)));
  if (name == "phi_upper") say(phi_upper(big(1), word(2)));
  if (name == "phi_count") say(phi_count(big(1), big(2), word(3)));
  if (name == "coprime_lower") say(coprime_lower(big(1), big(2)));
  if (name == "coprime_upper") say(coprime_upper(big(1), big(2)));
  if (name == "coprime_count") say(coprime_count(big(1), big(2), big(3)));
  if (name == "gaps") {
    const Gaps found = gaps(word(1));
    say(found.gap_count, found.first_missing);
    for (const Int gap : found.missing) say(gap);
  }
  if (name == "gap_witness") {
    if (const auto left = gap_witness(word(1), word(2))) say(*left, BigInt(*left + word(2)));
  }
  if (name == "covering") {
    const CoveringAnswer found = covering(word(1));
    say(found.bound, found.start);
  }
  if (name == "window") {
    const WindowAnswer found = window(word(1), word(2));
    say(found.start, found.survivors, found.fewest);
  }
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): any other fails the test
  for (std::string line; std::getline(std::cin, line); std::cout << '\n') {
    try {
      answer(parts_of(line, '\t'));
    } catch (const InputError& error) {
      std::cout << "refused: " << error.what();
    }
  }
}
