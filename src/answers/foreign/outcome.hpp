// An answer or an error, for a caller that no exception may reach.
#pragma once

#include "ask.hpp"
#include "jbound/jbound.h"

namespace jbound::foreign {

struct Outcome {
  int status = JBOUND_OK;
  std::string message = {};
  Fields fields = {};
};

inline std::string list_text(const std::vector<BigInt>& list, const char* separator) {
  std::string text;
  for (const BigInt& number : list) text += (text.empty() ? "" : separator) + number.get_str();
  return text;
}

/// Throws only if there is no memory for the message.
inline Outcome outcome_of(const std::function<Fields()>& work) try {
  return {.fields = work()};
} catch (const InputError& error) {
  return {JBOUND_BAD_INPUT, error.what()};
} catch (const Interrupted& error) {
  return {JBOUND_INTERRUPTED, error.what()};
} catch (const std::exception& error) {
  return {JBOUND_FAILED, error.what()};
}

}  // namespace jbound::foreign
