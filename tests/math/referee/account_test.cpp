#include "jbound/verify/account.hpp"

#include "support/oracle.hpp"

using namespace jbound;
using referee::Account, referee::Case, referee::Condition, referee::first_case, referee::follows,
    referee::Receipt, referee::Refuted;

namespace {

constexpr referee::Moduli kThreeFirst{false, 3};

Case with_condition(Case conditions, const Condition& condition) {
  conditions.push_back(condition);
  return conditions;
}

/// Whether the classes of p_2, p_3, ... meet the conditions.
bool lies_in(const std::vector<Int>& classes, const Case& conditions) {
  return std::ranges::all_of(conditions, [&](const Condition& condition) {
    return (classes[condition.index - 2] == condition.residue) == condition.equal;
  });
}

}  // namespace

TEST_CASE("an account takes a receipt only for a case that is open", "[math.referee]") {
  Account account(kThreeFirst, 2);
  const Case root = first_case(2, 0);
  const Case taken = with_condition(root, {3, 1, true});
  const Case forbidden = with_condition(root, {3, 1, false});
  CHECK_THROWS_WITH(account.enter(1, {kThreeFirst, 9, root, {}}), says("another subtree"));
  CHECK_THROWS_WITH(account.enter(0, {{false, 2}, 9, root, {}}), says("other primes"));
  CHECK_THROWS_WITH(account.enter(0, {{true, 3}, 9, root, {}}), says("other primes"));
  CHECK_THROWS_WITH(account.enter(0, {kThreeFirst, 9, taken, {}}), says("not open"));
  CHECK(account == Account(kThreeFirst, 2));

  account.enter(0, {kThreeFirst, 5, root, {taken, forbidden}});
  CHECK_THROWS_WITH(account.enter(0, {kThreeFirst, 5, root, {}}), says("not open"));
  account.enter(0, {kThreeFirst, 7, taken, {}});
  CHECK_THROWS_WITH(account.enter(0, {kThreeFirst, 7, taken, {}}), says("not open"));
  account.enter(1, {kThreeFirst, 5, first_case(2, 1), {}});
  CHECK_THROWS_WITH(account.enter(1, {kThreeFirst, 5, first_case(2, 1), {}}), says("not open"));
  Refuted refuted;
  conclude(account, refuted);
  CHECK(refuted.empty());

  account.enter(0, {kThreeFirst, 6, forbidden, {}});
  conclude(account, refuted);
  CHECK(refuted == Refuted{{kThreeFirst, 7}});
}

TEST_CASE("each choice of classes lies in an open case until a receipt closes it",
          "[math.referee]") {
  const Primes primes(4);
  Draw draw;
  for (int round = 0; round < 20; ++round) {
    Account account(kThreeFirst, 2);
    std::vector<std::pair<Int, Case>> open{{0, first_case(2, 0)}, {1, first_case(2, 1)}};
    std::vector<Case> closed;
    while (!open.empty()) {
      CHECK(account.open_subtrees() > 0);
      std::swap(open.back(), open[draw(0, std::ssize(open) - 1)]);
      const auto [subtree, whole] = open.back();
      open.pop_back();
      Receipt receipt{kThreeFirst, 5, whole, {}};
      if (std::ssize(whole) < draw(1, 6)) {
        referee::Refutation refutation(4, 5, whole);
        const Int index = draw(3, 4);
        refutation.branch(0, 1, index, draw(0, primes[index] - 2));
        receipt = refutation.receipt();
      }
      account.enter(subtree, receipt);
      for (const Case& left : receipt.left) open.emplace_back(subtree, left);
      if (receipt.left.empty()) closed.push_back(whole);
    }
    CHECK(account.open_subtrees() == 0);
    for (Int choice = 0; choice < Int{2} * 4 * 6; ++choice) {
      const std::vector<Int> classes{choice % 2, choice / 2 % 4, choice / 8};
      REQUIRE(std::ranges::count_if(closed, std::bind_front(lies_in, classes)) == 1);
    }
  }
}

TEST_CASE("a bound follows only from the lengths and primes that it needs", "[math.referee]") {
  CHECK(follows({{kThreeFirst, 5}}, false, 4, 10));
  CHECK(!follows({{kThreeFirst, 5}}, false, 4, 9));
  CHECK(!follows({{kThreeFirst, 5}}, false, 5, 99));
  CHECK(!follows({{kThreeFirst, 5}, {{true, 4}, 7}}, true, 4, 10));
  CHECK(!follows({{{true, 3}, 5}}, true, 4, 10));
  CHECK(!follows({{{true, 3}, 5}, {{true, 4}, 11}}, true, 4, 10));
  CHECK(follows({{{true, 3}, 5}, {{true, 4}, 10}}, true, 4, 10));
}

TEST_CASE("an account refuses what is past its limits", "[math.referee]") {
  CHECK_THROWS_AS(Account(kThreeFirst, 0), InputError);
  CHECK_THROWS_AS(Account(kThreeFirst, 11), InputError);
  CHECK_THROWS_AS(Account(kThreeFirst, 2, -1, {}), InputError);
  CHECK_THROWS_AS(Account(kThreeFirst, 2, 5, {{2, {}}}), InputError);
  CHECK_THROWS_AS(Account(kThreeFirst, 2).enter(2, {kThreeFirst, 5, {}, {}}), InputError);
  CHECK_THROWS_AS(follows({}, false, 0, 10), InputError);
}
