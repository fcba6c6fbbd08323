// The time left that a run shows, against the work that the shipped records say was left.
#include "store/hdf5.hpp"
#include "support/oracle.hpp"
#include "sweep/estimate.hpp"
#include "sweep/findings.hpp"
#include "sweep/sweep.hpp"

using namespace jbound;

TEST_CASE("the time left is near the truth from the first hundredth on", "[runtime.sweep]") {
  for (const auto& [name, function] : {std::pair("exact", 'h'), std::pair("any-exact", 'H')}) {
    const Findings findings =
        Findings::read(read_document(std::string(JBOUND_SOURCE_DIR "/results/") + name + ".h5",
                                     Findings::datasets()),
                       function);
    const Int first = function == 'h' ? 56 : 60;  // each from here takes a minute or so
    for (Int k = first; k <= first + (kSlowBuild ? 0 : 4); ++k) {
      const ProofRecord& record = findings.records.at(Problem::of(function, k));
      const Question question = record.asked_at(record.longest());
      Sweep sweep(question);
      Int left = record.work();
      for (const Int percent : {1, 10, 50}) {
        while (100 * left > (100 - percent) * record.work()) {
          const Piece piece = sweep.next().value();
          const Int work = record.subtrees[piece.subtree].work;
          const PieceResult result{
              .covering = {}, .rest = {}, .work = work * kRecordedWork, .microseconds = work * 150};
          sweep.merge(piece, question, &result);
          left -= work;
        }
        const double ratio = sweep.seconds_left(usual_seconds(question.problem, true)) /
                             (static_cast<double>(left) * 150e-6);
        CAPTURE(function, k, percent, ratio);
        CHECK((ratio > 0.5 && ratio < 2));
      }
    }
  }
}
