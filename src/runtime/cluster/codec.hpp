// From a struct to a message and back, in the binary archives of Boost.Serialization. All ranks run
// one binary and no file holds a message, so it carries no version.
//
// Making an archive costs a microsecond, which would slow the master by a third. So each thread
// keeps one of each kind. An archive describes a class only the first time that it meets it, and
// the next message may go to another rank, so it must meet none: carry_field() takes classes apart.
#pragma once

#include <boost/archive/binary_iarchive.hpp>
#include <boost/archive/binary_oarchive.hpp>
#include <boost/serialization/array_wrapper.hpp>
#include <boost/serialization/string.hpp>
#include <optional>
#include <sstream>
#include <variant>
#include <vector>

#include "message.hpp"

namespace jbound {

template <typename Archive, typename Field>
void carry_field(Archive& archive, Field& field) {
  if constexpr (std::is_arithmetic_v<Field> || std::is_enum_v<Field> ||
                std::is_same_v<Field, std::string>) {
    archive.operator&(field);
  } else {
    boost::serialization::serialize_adl(archive, field, 0);
  }
}

template <typename Archive, typename Item>
void carry_field(Archive& archive, std::vector<Item>& field) {
  std::size_t size = field.size();
  carry(archive, size);
  field.resize(size);
  if constexpr (std::is_arithmetic_v<Item>) {
    archive.operator&(boost::serialization::make_array(field.data(), size));
  } else {
    for (Item& item : field) carry(archive, item);
  }
}

template <typename Archive, typename Value>
void carry_field(Archive& archive, std::optional<Value>& field) {
  bool held = field.has_value();
  carry(archive, held);
  if (held) carry(archive, field ? *field : field.emplace());
}

template <typename Archive, typename... Kinds>
void carry_field(Archive& archive, std::variant<Kinds...>& field) {
  std::size_t index = field.index();
  carry(archive, index);
  if (index != field.index()) {
    const std::variant<Kinds...> blanks[] = {Kinds{}...};
    field = blanks[index];
  }
  std::visit([&](auto& held) { carry(archive, held); }, field);
}

template <typename Archive, typename... Fields>
void carry(Archive& archive, Fields&... fields) {
  (carry_field(archive, fields), ...);
}

/// This thread's archive of one kind, and the bytes that it writes or reads.
template <typename Archive>
struct Channel {
  std::stringbuf bytes;
  Archive archive{bytes, boost::archive::no_header | boost::archive::no_codecvt};

  static Channel& holding(const Message& message) {
    thread_local Channel channel;
    channel.bytes.str(message);
    return channel;
  }
};

template <typename Value>
Message encode(const Value& value) {
  auto& channel = Channel<boost::archive::binary_oarchive>::holding("");
  carry(channel.archive, const_cast<Value&>(value));  // writing changes nothing
  return channel.bytes.str();
}

/// For a message that encode() made from the same type.
template <typename Value>
Value decode(const Message& message) {
  Value value{};
  carry(Channel<boost::archive::binary_iarchive>::holding(message).archive, value);
  return value;
}

}  // namespace jbound
