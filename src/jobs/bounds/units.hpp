// The units of the job "bounds", each with its result.
#pragma once

#include "jbound/bounds/search.hpp"
#include "methods.hpp"

namespace jbound {

/// Finds how far the least search must go.
struct SurveyUnit {
  MethodName method = {};
  Int top = 0;  ///< the greatest k of the search

  void serialize(auto& archive, unsigned) { carry(archive, method, top); }
};

struct SurveyResult {
  Int limit = 0;  ///< a length at which `top` crosses

  void serialize(auto& archive, unsigned) { carry(archive, limit); }
};

/// Searches one stretch of lengths, as LeastTrack numbers them. Its result is Crossings.
struct StretchUnit {
  MethodName method = {};
  Int top = 0;
  Int limit = 0;
  Int stretch = 0;

  void serialize(auto& archive, unsigned) { carry(archive, method, top, limit, stretch); }
};

void serialize(auto& archive, Crossings& crossings, unsigned) {
  auto& [begin, settled, lengths] = crossings;
  carry(archive, begin, settled, lengths);
}

/// Runs the grid search for a few k.
struct GridUnit {
  MethodName method = {};
  std::vector<Int> ks;

  void serialize(auto& archive, unsigned) { carry(archive, method, ks); }
};

struct GridResult {
  std::vector<Int> bounds;  ///< one for each k

  void serialize(auto& archive, unsigned) { carry(archive, bounds); }
};

/// One step of the grid search at a large k, whose whole search would show no progress for long.
struct ProbeUnit {
  MethodName method = {};
  Int k = 0;
  Int length = 0;

  void serialize(auto& archive, unsigned) { carry(archive, method, k, length); }
};

struct ProbeResult {
  Int margin = 0;

  void serialize(auto& archive, unsigned) { carry(archive, margin); }
};

using BoundsUnit = std::variant<SurveyUnit, StretchUnit, GridUnit, ProbeUnit>;
using BoundsResult = std::variant<SurveyResult, Crossings, GridResult, ProbeResult>;

}  // namespace jbound
