// What `g` prints of an answer.
#pragma once

#include <nlohmann/json.hpp>

#include "jbound/jbound.hpp"

namespace jbound {

/// For one N: the value or the verdict, or else the range and the reasons for it.
std::string g_text(const GAnswer& answer, const GOptions& options);

/// For an N among several: what follows it on its line.
std::string g_words(const GAnswer& answer, const GOptions& options);

/// Adds the keys of the answer to the object, and gives its text. An indent of -1 makes one line.
std::string g_json(nlohmann::ordered_json json, const GAnswer& answer, const GOptions& options,
                   int indent);

/// For stderr: what a value rests on, if that is known from elsewhere.
std::optional<std::string> g_citation(const GAnswer& answer);

}  // namespace jbound
