// The sieve runs in a grandchild. The child between is its keeper: it makes the folder, watches the
// disk, and clears up, even after the caller has been killed.
#include "sieve.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>

#include "child.hpp"
#include "flint.hpp"

namespace jbound {
namespace {

namespace fs = std::filesystem;

/// A sieve that takes so many times its usual time, and ten seconds more, has gone astray.
constexpr double kMostOverrun = 30;

/// Where the sieve's file may go, the best first.
std::vector<fs::path> sieve_places() {
  if (const auto stem = flint::sieve_file_stem()) return {fs::path(*stem).parent_path()};
  std::vector<fs::path> places{"/tmp", "/var/tmp", "/dev/shm"};
  const char* chosen = std::getenv("TMPDIR");
  if (chosen != nullptr && *chosen != '\0') {
    std::erase(places, chosen);
    places.insert(places.begin(), chosen);
  }
  return places;
}

/// A new folder. It goes with this object, and so does a file that the sieve makes elsewhere.
class SieveFiles {
 public:
  explicit SieveFiles(const fs::path& place) {
    std::string name = place / "jbound-sieve-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw std::system_error(errno, std::generic_category());
    folder_ = name;
  }
  SieveFiles(const SieveFiles&) = delete;
  SieveFiles& operator=(const SieveFiles&) = delete;

  ~SieveFiles() {
    std::error_code ignored;
    for (const fs::path& file : strays_) fs::remove(file, ignored);
    fs::remove_all(folder_, ignored);
  }

  [[nodiscard]] const fs::path& folder() const { return folder_; }

  /// Only a write tells of a quota as well as of a full disk.
  [[nodiscard]] bool has_room() const {
    constexpr std::size_t kProbeBytes = 8192;
    const fs::path name = folder_ / "probe";
    std::ofstream probe(name);
    probe << std::string(kProbeBytes, ' ');
    probe.close();
    unlink(name.c_str());
    return probe.good();
  }

  /// Looks among the files that the sieve has open.
  void note_strays(pid_t sieve) {
    const auto stem = flint::sieve_file_stem();
    if (!stem) return;
    std::error_code ignored;
    fs::directory_iterator link(fs::path("/proc") / std::to_string(sieve) / "fd", ignored);
    for (; link != fs::directory_iterator(); link.increment(ignored)) {
      const fs::path file = fs::read_symlink(*link, ignored);
      if (file.native().starts_with(*stem)) strays_.insert(file);
    }
  }

 private:
  fs::path folder_;
  std::set<fs::path> strays_;
};

/// Lets the kernel end this process once a file or its time is too long.
void die_at_limits(double seconds) {
  rlimit time{};
  getrlimit(RLIMIT_CPU, &time);
  time.rlim_cur = time.rlim_max = std::min(time.rlim_max, static_cast<rlim_t>(seconds));
  setrlimit(RLIMIT_CPU, &time);
  std::signal(SIGXFSZ, SIG_DFL);
  sigset_t too_long;
  sigemptyset(&too_long);
  sigaddset(&too_long, SIGXFSZ);
  pthread_sigmask(SIG_UNBLOCK, &too_long, nullptr);
}

std::optional<BigInt> keep_sieve(const BigInt& n, const fs::path& place) {
  SieveFiles files(place);
  if (!files.has_room()) return std::nullopt;
  const Child sieve([&] {
    fs::current_path(files.folder());
    die_at_limits(10 + kMostOverrun * flint::sieve_cost(n) / 1e9);
    return flint::sieve_divisor(n);
  });
  setsid();  // out of reach of a SIGKILL to the caller's group
  return sieve.answer([&] {
    files.note_strays(sieve.id());
    return Child::is_dismissed() || !files.has_room();
  });
}

}  // namespace

std::optional<BigInt> sieved_divisor(const BigInt& n, const std::function<bool()>& is_over) {
  for (const fs::path& place : sieve_places()) {
    if (is_over && is_over()) break;
    std::optional<Child> keeper;
    try {
      keeper.emplace([&] { return keep_sieve(n, place); }, Child::Ending::kTold);
    } catch (const std::system_error&) {
      break;
    }
    std::optional<BigInt> found = keeper->answer(is_over);
    if (found && *found > 1 && *found < n && n % *found == 0) return found;
  }
  return std::nullopt;
}

}  // namespace jbound
