#include "world.hpp"

#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <cstdlib>
#include <list>
#include <thread>

#include "codec.hpp"
#include "node_memory.hpp"

namespace jbound {
namespace {

namespace mpi = boost::mpi;

int count_of(const Message& message) {
  if (message.size() > std::numeric_limits<int>::max()) throw std::length_error("message too long");
  return static_cast<int>(message.size());
}

void broadcast_on(const mpi::communicator& ranks, Message& message) {
  int count = count_of(message);
  mpi::broadcast(ranks, count, 0);
  message.resize(count);
  mpi::broadcast(ranks, message.data(), count, 0);
}

/// The table memory of the ranks on this node. It is never freed: an abandoned unit may use it.
TableMemory* join_node(const mpi::communicator& world) {
  MPI_Comm handle = MPI_COMM_NULL;
  BOOST_MPI_CHECK_RESULT(MPI_Comm_split_type,
                         (world, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &handle));
  const mpi::communicator node(handle, mpi::comm_take_ownership);
  if (node.size() == 1) return &TableMemory::local();
  Message address = node.rank() == 0 ? encode(NodeMemory::create()) : Message();
  broadcast_on(node, address);
  static auto* const memory = new NodeMemory(decode<NodeMemory::Address>(address));
  return memory;
}

/// Units run in threads of their own, which make no MPI calls.
bool all_allow_threads(const mpi::communicator& world) {
  int allowed = mpi::environment::thread_level() >= mpi::threading::funneled ? 1 : 0;
  BOOST_MPI_CHECK_RESULT(MPI_Allreduce, (MPI_IN_PLACE, &allowed, 1, MPI_INT, MPI_MIN, world));
  return allowed != 0;
}

/// Rank 0 alone fails: after another's failure the launcher might end it before it has said why.
[[noreturn]] void refuse_single_thread(int rank) {
  if (rank > 0) std::exit(EXIT_SUCCESS);
  throw std::runtime_error(
      "this MPI grants only MPI_THREAD_SINGLE, and jbound needs MPI_THREAD_FUNNELED; use an MPI "
      "with thread support, or run jbound without a launcher");
}

}  // namespace

struct World::Mpi {
  struct Outgoing {
    Message message;
    mpi::request request;
  };

  mpi::environment environment{mpi::threading::funneled};
  mpi::communicator world;
  std::list<Outgoing> outbox;

  void reap() {
    outbox.remove_if([](Outgoing& outgoing) { return outgoing.request.test().has_value(); });
  }
};

World::World(bool start_mpi) {
  if (!start_mpi) return;
  mpi_ = std::make_unique<Mpi>();
  rank_ = mpi_->world.rank();
  size_ = mpi_->world.size();
  if (!all_allow_threads(mpi_->world)) {
    mpi_.reset();  // during an exception, Boost would abort the job instead of finalising
    refuse_single_thread(rank_);
  }
  memory_ = join_node(mpi_->world);
}

World::~World() {
  try {
    flush();
  } catch (const std::exception&) {  // the peer is gone, and the launcher ends the job
    std::_Exit(EXIT_FAILURE);
  }
}

void World::flush() {
  while (mpi_ && (mpi_->reap(), !mpi_->outbox.empty())) {
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  }
}

void World::send(int destination, Tag tag, Message message) {
  Mpi::Outgoing& outgoing = mpi_->outbox.emplace_back();
  outgoing.message = std::move(message);
  outgoing.request = mpi_->world.isend(destination, static_cast<int>(tag), outgoing.message.data(),
                                       count_of(outgoing.message));
  if (outgoing.request.test()) mpi_->outbox.pop_back();
}

std::optional<Envelope> World::poll() {
  if (size_ == 1) return std::nullopt;
  auto status = mpi_->world.iprobe();
  if (!status) {  // a probe that fails also makes progress, which the next one sees
    mpi_->reap();
    status = mpi_->world.iprobe();
  }
  if (!status) return std::nullopt;
  Envelope envelope{status->source(), static_cast<Tag>(status->tag()),
                    Message(status->count<char>().value_or(0), '\0')};
  mpi_->world.recv(envelope.source, status->tag(), envelope.message.data(),
                   count_of(envelope.message));
  return envelope;
}

void World::broadcast(Message& message) {
  if (size_ > 1) broadcast_on(mpi_->world, message);
}

}  // namespace jbound
