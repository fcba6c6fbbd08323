#include <cmath>
#include <filesystem>
#include <future>
#include <numeric>
#include <thread>

#include "jbound/arith/published.hpp"
#include "jbound/jbound.hpp"
#include "known/shipped.hpp"
#include "store/hdf5.hpp"
#include "support/catch.hpp"
#include "support/jobs.hpp"

using namespace jbound;

namespace {

Int count_by_gcd(const BigInt& first, Int m, const BigInt& n) {
  Int count = 0;
  for (Int i = 0; i < m; ++i) count += gcd(first + i, n) == 1 ? 1 : 0;
  return count;
}

/// It lets the call begin.
Watch interrupting_at(Int question) {
  return {.interrupt = [question, thread = std::this_thread::get_id()]() mutable {
    REQUIRE(std::this_thread::get_id() == thread);
    return --question == 0;
  }};
}

}  // namespace

TEST_CASE("g agrees with the definition, however n is given", "[answers.front]") {
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 20 : 200); ++round) {
    const Int n = round < 3 ? round + 1 : draw(1, 2000) * draw(1, 30);
    Int longest = 1;
    for (Int x = 2, last = 1; x <= n + 1; ++x) {
      if (std::gcd(x, n) == 1) longest = std::max(longest, x - std::exchange(last, x));
    }
    CAPTURE(n);
    const GAnswer answer = g(n, {.with_run = true});
    CHECK(answer.lower.value == longest);
    CHECK(answer.upper.value == longest);
    CHECK(answer.run == longest - 1);
    CHECK(count_by_gcd(answer.start, answer.run, n) == 0);
    CHECK(g_of_primes(answer.primes).upper.value == longest);
    CHECK(g_of_expression(std::to_string(n) + "^2").upper.value == longest);
  }
}

TEST_CASE("h and H come with their sources", "[answers.front]") {
  CHECK(h(49).is_determined());
  CHECK(h(49).upper.value == published_h(49));
  CHECK_THAT(h(49).upper.source, says("published"));
  CHECK(H(24).lower.value == published_any(24));
  const Range shipped = h(1000);
  CHECK(shipped.lower.source == "shipped: lower in results/cover.h5");
  CHECK(shipped.upper.source == "shipped: buchstab in results/bounds.h5");
  CHECK(shipped.upper.value < H(1000).upper.value);
  CHECK(g_of_expression("229#").is_cited);
}

TEST_CASE("phi's bounds hold its true counts", "[answers.front]") {
  if (kSlowBuild) return;  // the table of depth 8 would take minutes
  Draw draw;
  for (Int round = 0; round < 8; ++round) {
    const Int k = draw(1, 30);
    const Int m = draw(0, 3000);
    const Int first = draw(-1'000'000, 1'000'000);
    const BigInt count = phi_count(first, m, k);
    CHECK(count == count_by_gcd(first, m, Primes(k).primorial(k)));
    CHECK(phi_lower(m, k) <= count);
    CHECK(count <= phi_upper(m, k));
  }
  CHECK(phi_lower(21, 6) == 0);
  CHECK(phi_lower(22, 6) == 1);
}

TEST_CASE("a covering and a window are those of the jobs, and are true", "[answers.front]") {
  const Int k = 12;
  const BigInt n = Primes(k).primorial(k);
  const CoveringAnswer found = covering(k);
  const Document covered =
      run_shuffled(new_run("cover", {{"--kmin", "12"}, {"--kmax", "12"}}), 3, 9);
  CHECK(found.bound == covered.column("lower").at(k));
  CHECK(found.residues == covered.dataset("lower/residues"));
  CHECK(count_by_gcd(found.start, found.bound - 1, n) == 0);

  if (kSlowBuild) return;
  const WindowAnswer sparse = window(100, k);
  const Document searched = run_shuffled(new_run("window", {{"M", "100"}, {"K", "12"}}), 3, 9);
  CHECK(sparse.start == run_start(Primes(k), searched.dataset("window/residues")));
  CHECK(sparse.survivors == count_by_gcd(sparse.start, 100, n));
  CHECK(sparse.fewest == searched.dataset("window/bound").at(0));
}

TEST_CASE("a gap has a witness just if it occurs", "[answers.front]") {
  for (const Int k : {1, 6, 8, 25, 60}) {
    const Gaps found = gaps(k);
    const BigInt n = Primes(k).primorial(k);
    Int count = 0;
    for (Int gap = 1; gap <= found.longest + 2; ++gap) {
      CAPTURE(k, gap);
      const std::optional<BigInt> left = gap_witness(k, gap);
      const bool is_missing = std::ranges::binary_search(found.missing, gap);
      REQUIRE(left.has_value() == (gap % 2 == 0 && gap <= found.longest && !is_missing));
      if (!left) continue;
      ++count;
      CHECK((count_by_gcd(*left + 1, gap - 1, n) == 0 && gcd(*left * (*left + gap), n) == 1));
    }
    CHECK(count == found.gap_count);
  }
}

TEST_CASE("the front door refuses what is past its limits", "[answers.front]") {
  const std::pair<std::function<void()>, const char*> calls[] = {
      {[] { g(0); }, "zero"},
      {[] { g(-6); }, "negative"},
      {[] { g(BigInt(1) << 400'000); }, "digits"},
      {[] { g(6, {.seconds = 0}); }, "time limit"},
      {[] { g(6, {.seconds = NAN}); }, "time limit"},
      {[] { g_of_expression("6/4"); }, "N"},
      {[] {
         g_of_primes({2, 15});
       },
       "15 is not prime"},
      {[] { g_of_primes({-3}); }, "-3 is not prime"},
      {[] { g(6, {.above = -1}); }, "negative"},
      {[] { coprime_lower(9, 0); }, "zero"},
      {[] { coprime_upper(-1, 6); }, "negative"},
      {[] { coprime_count(1, 9, BigInt(1) << 400'000); }, "digits"},
      {[] { h(0); }, "k"},
      {[] { H(kMaxK + 1); }, "k"},
      {[] { big_h(0); }, "k"},
      {[] { big_H(-1); }, "k"},
      {[] { gaps(0); }, "k"},
      {[] { gaps(101); }, "built-in gaps"},
      {[] { gap_witness(101, 2); }, "built-in gaps"},
      {[] { gap_witness(6, 0); }, "the gap"},
      {[] { g_below(1); }, "at least 2"},
      {[] { g_below(BigInt(1) << 5'000'000); }, "digits"},
      {[] { phi_count(1, 9, kMaxK + 1); }, "k"},
      {[] { phi_lower(-1, 3); }, "negative"},
      {[] { phi_upper(1, 0); }, "k"},
      {[] { phi_count(1, BigInt(1) << 40, 30); }, "true count"},
      {[] { covering(100'001); }, "k"},
      {[] { covering(5, 0); }, "attempts"},
      {[] { window(0, 5); }, "m"},
      {[] { window(9, 10'001); }, "k"},
      {[] { window(9, 5, 1, -1); }, "seed"}};
  for (const auto& [call, words] : calls) {
    CHECK_THROWS_AS(call(), InputError);
    CHECK_THROWS_WITH(call(), says(words));
  }
}

TEST_CASE("the front door has no last k", "[answers.front]") {
  CHECK(big_h(1000).upper.value == h(1000).upper.value);
  CHECK(big_H(24).is_determined());
  const BigInt k("1000000000000");
  const BigRange range = big_H(k);
  CHECK((2 * k < range.lower.value && range.upper.value < 8 * k * k));  // 0.01 (ln k)^2 is 7.6
  CHECK(phi_lower(range.upper.value, k.get_si()) > 0);
  CHECK(phi_lower(range.upper.value / 2, k.get_si()) == 0);
  const GBelow below = g_below(30031);
  CHECK((below.most_primes == 6 && below.upper.value == 22));
}

TEST_CASE("each long call can be interrupted, and leaves the library sound", "[answers.front]") {
  const BigInt two_large_primes(
      "15226050279225333605356183781326374297180681149613806886579084945801229632589528976540003506"
      "92006139");
  for (const Int question : {1, 3}) {
    CHECK_THROWS_AS(h(1'234'567, interrupting_at(question)), Interrupted);
    CHECK_THROWS_AS(g(two_large_primes, {INFINITY}, interrupting_at(question)), Interrupted);
    CHECK_THROWS_AS(g_of_expression("1000#/7#", {INFINITY}, interrupting_at(question)),
                    Interrupted);
    CHECK_THROWS_AS(g_of_primes({(BigInt(1) << 16384) + 1}, {}, interrupting_at(question)),
                    Interrupted);
    CHECK_THROWS_AS(phi_upper(BigInt(1) << 43, 100'000, interrupting_at(question)), Interrupted);
    CHECK_THROWS_AS(phi_lower(BigInt(1) << 200, 24, interrupting_at(question)), Interrupted);
    CHECK_THROWS_AS(phi_count(0, 10'000'000'000, 99, interrupting_at(question)), Interrupted);
    CHECK_THROWS_AS(covering(3000, 1'000'000, 1, interrupting_at(question)), Interrupted);
    CHECK_THROWS_AS(window(9000, 99, 1'000'000, 1, interrupting_at(question)), Interrupted);
  }
  CHECK(g(30030).upper.value == 22);
  if (kSlowBuild) return;
  const GAnswer so_far = g_of_expression("1000#/7#", {INFINITY, [] { return true; }});
  CHECK(so_far.has_too_many_primes);
  CHECK(so_far.lower.value < so_far.upper.value);
}

TEST_CASE("threads get the answers that one thread gets", "[answers.front]") {
  const auto ask = [] {
    const Document written{{{"job", "none"}}, {{"lower/k", {1, 2, 3}}}};
    std::vector<Int> answers(20);
    for (Int& answer : answers) {
      answer = read_built_in(hdf5_image(written), {"lower/k"}).dataset("lower/k").at(2);
    }
    answers.insert(answers.end(),
                   {h(100).upper.value, g_of_expression("30*(10^30+57)").upper.value,
                    (kSlowBuild ? phi_count(1, 5000, 40) : phi_lower(5000, 40)).get_si(),
                    covering(8, 1).bound});
    return answers;
  };
  std::vector<std::future<std::vector<Int>>> threads(4);
  for (auto& thread : threads) thread = std::async(std::launch::async, ask);
  const std::vector<Int> expected = ask();
  for (auto& thread : threads) CHECK(thread.get() == expected);
}

TEST_CASE("a proof of primality leaves the caller's rand() alone", "[answers.front]") {
  std::srand(7);
  const int next = std::rand();
  std::srand(7);
  CHECK(g_of_expression("10^99+289").primes.size() == 1);
  CHECK(std::rand() == next);
}

TEST_CASE("each built-in file is what its job reads from results/", "[answers.front]") {
  std::set<std::string> with_columns;
  for (const auto& entry : std::filesystem::directory_iterator(JBOUND_SOURCE_DIR "/results")) {
    if (entry.path().extension() != ".h5") continue;
    const JobFile file = all_jobs().open(entry.path());
    if (columns_in(file.document).empty()) continue;
    const std::string path = "results/" + entry.path().filename().string();
    with_columns.insert(path);
    const auto built_in = std::ranges::find(shipped_files(), path, &ResultFile::path);
    REQUIRE(built_in != shipped_files().end());
    CHECK(file.complete());
    CHECK(built_in->usual_column == file.usual_column);
    CHECK(columns_in(built_in->document) == columns_in(file.document));
    for (const auto& [name, values] : built_in->document.datasets) {
      CHECK((values == file.document.dataset(name)));
    }
  }
  CHECK(with_columns.size() == shipped_files().size());
}
