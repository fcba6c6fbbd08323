// What is particular to C. tests/bindings/agreement.py compares the answers themselves.
#include "jbound/jbound.h"
#include "jbound/jbound.hpp"
#include "support/oracle.hpp"

namespace {

using CAnswer =
    std::unique_ptr<jbound_answer, decltype([](jbound_answer* one) { jbound_free(one); })>;

void check_refused(jbound_answer* raw, const std::string& words) {
  const CAnswer answer(raw);
  CHECK(jbound_status(raw) == JBOUND_BAD_INPUT);
  CHECK_THAT(jbound_message(raw), says(words));
  CHECK(jbound_text(raw, "upper") == nullptr);
}

}  // namespace

TEST_CASE("an answer in C has its fields as text and as numbers", "[answers.foreign]") {
  const jbound_g_options options{0, nullptr, 1, 1};
  const CAnswer owner(jbound_g_of_primes("3 5, 2^89 - 1", &options, nullptr));
  const jbound_answer* answer = owner.get();
  CHECK(jbound_status(answer) == JBOUND_OK);
  CHECK(jbound_message(answer) == std::string());
  CHECK(jbound_integer(answer, "value") == 5);
  CHECK(jbound_integer(answer, "run_count") == 2);
  CHECK(jbound_text(answer, "primes") == std::string("3 5 618970019642690137449562111"));
  CHECK(jbound_text(answer, "cofactors") == std::string());
  CHECK(jbound_text(answer, "least_start") != nullptr);
  for (const char* field : {"least_start", "primes", "upper_source", "is_above", ""}) {
    CHECK(jbound_integer(answer, field) == -1);
  }
  CHECK(jbound_integer(answer, nullptr) == -1);
  CHECK(jbound_version() == std::string(jbound::version()));
}

TEST_CASE("bad input in C is an answer too", "[answers.foreign]") {
  check_refused(jbound_g(nullptr, nullptr, nullptr), "NULL");
  check_refused(jbound_g_of_primes(nullptr, nullptr, nullptr), "NULL");
  check_refused(jbound_phi_count("1", nullptr, "3", nullptr), "NULL");
  check_refused(jbound_h("0", nullptr), "K must be at least 1");
  check_refused(jbound_window(9, 5, 1, INT64_MIN, nullptr), "seed");
  const jbound_g_options late{-1, nullptr, 0, 0};
  check_refused(jbound_g("6", &late, nullptr), "time limit");
  const jbound_g_options below{0, "-1", 0, 0};
  check_refused(jbound_g("6", &below, nullptr), "M must not be negative");
  check_refused(nullptr, "NULL");
}

TEST_CASE("a watch in C follows a call, and stops it", "[answers.foreign]") {
  std::string heard;
  jbound_watch watch{
      &heard, nullptr, nullptr,
      [](void* data, const char* step) { *static_cast<std::string*>(data) += step; },
      [](void* data, double share) { *static_cast<std::string*>(data) += share == 1 ? "." : ""; }};
  CHECK(jbound_integer(CAnswer(jbound_coprime_count("1", "20", "77", &watch)).get(), "value") ==
        17);
  CHECK(heard == "factoring Ncounting.");

  if (!jbound::kSlowBuild) {  // a range needs the table of depth 8
    watch.enough = [](void*) { return 1; };
    const CAnswer unfactored(jbound_g("2^128+1", nullptr, &watch));
    CHECK(jbound_text(unfactored.get(), "cofactor_kinds") == std::string("2"));
  }

  watch.interrupt = [](void*) { return 1; };
  CHECK(jbound_status(CAnswer(jbound_covering(9, 1, 1, &watch)).get()) == JBOUND_INTERRUPTED);
  watch.interrupt = [](void*) -> int { throw 1; };  // NOLINT(bugprone-std-exception-baseclass)
  CHECK(jbound_status(CAnswer(jbound_covering(9, 1, 1, &watch)).get()) == JBOUND_FAILED);
}
