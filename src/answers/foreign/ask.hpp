// The front door for other languages. Numbers come in as text, as the program takes them, and an
// answer goes out as named fields. C, PARI/GP and Python all ask here.
#pragma once

#include <map>
#include <variant>

#include "jbound/jbound.hpp"

namespace jbound::foreign {

struct Query {
  std::string function;                ///< a row of the table in ask.cpp
  std::vector<std::string> arguments;  ///< for g_of_primes, the primes
  GOptions options = {};
  std::optional<std::string> above = {};
};

using Field = std::variant<BigInt, std::string, std::vector<BigInt>>;

/// docs/manual/c.md lists them. One that has no value is absent, and a truth is 1 or 0.
using Fields = std::map<std::string, Field, std::less<>>;

/// Throws as the front door does.
Fields ask(const Query& query, const Watch& watch);

}  // namespace jbound::foreign
