#include "run/ledger.hpp"
#include "support/catch.hpp"

using namespace jbound;

TEST_CASE("a ledger hands out what is not finished", "[runtime.run]") {
  Ledger first(4);
  first.finish(2);
  first.finish(0);
  Ledger second(4, first.state());
  CHECK(second.finished() == 2);
  CHECK(second.next() == 1);
  CHECK(second.next() == 3);
  CHECK(!second.next());
  CHECK_THROWS_AS(Ledger(5, first.state()), InputError);
}
