#include "cluster/codec.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

struct Parcel {
  Int number = 0;
  std::optional<std::vector<Int>> list;
  std::variant<Int, std::string, std::vector<Int>> choice;

  bool operator==(const Parcel&) const = default;
  void serialize(auto& archive, unsigned) { carry(archive, number, list, choice); }
};

Parcel random_parcel(Draw& draw) {
  Parcel parcel{draw(-1, 1) * draw.scaled(kMaxLength), {}, draw(0, 9)};
  if (draw(0, 1) == 1) parcel.list.emplace(draw(0, 300), draw(-9, 9));
  if (draw(0, 1) == 1) parcel.choice = std::string(draw(0, 40), static_cast<char>(draw(0, 2)));
  if (draw(0, 2) == 1) parcel.choice = std::vector<Int>(draw(0, 3), INT64_MIN);
  return parcel;
}

}  // namespace

TEST_CASE("structs survive a message, whatever was sent before", "[runtime.cluster]") {
  Draw draw;
  std::vector<std::pair<std::vector<Parcel>, Message>> sent(200);
  for (auto& [parcels, message] : sent) {
    for (Int count = draw(0, 3); count > 0; --count) parcels.push_back(random_parcel(draw));
    message = encode(parcels);
  }
  for (Int i = std::ssize(sent) - 1; i >= 0; --i) {
    const auto& [parcels, message] = sent[i];
    CHECK_THROWS(decode<std::vector<Parcel>>(message.substr(0, message.size() - 1)));
    REQUIRE((decode<std::vector<Parcel>>(message) == parcels));
  }
}
