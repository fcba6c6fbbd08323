// jbound._core: the little that Python cannot do itself. The package gives it names and types.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <chrono>

#include "columns/witnesses.hpp"
#include "foreign/ask.hpp"
#include "front/watched.hpp"
#include "induction/stored_proof.hpp"
#include "known/gather.hpp"
#include "store/hdf5.hpp"

namespace py = pybind11;

namespace jbound {
namespace {

/// Python limits the digits that it converts to and from decimal, but not hexadecimal.
py::object python_int(const BigInt& number) {
  PyObject* const made = PyLong_FromString(number.get_str(16).c_str(), nullptr, 16);
  if (made == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(made);
}

/// A message may quote bytes that are not UTF-8.
py::object python_str(const std::string& text) {
  return py::bytes(text).attr("decode")("utf-8", "replace");
}

struct InPython {
  py::object operator()(const BigInt& number) const { return python_int(number); }
  py::object operator()(const std::string& text) const { return python_str(text); }
  py::object operator()(const std::vector<BigInt>& numbers) const {
    py::list list;
    for (const BigInt& number : numbers) list.append(python_int(number));
    return py::tuple(list);
  }
};

/// Lets a call to Python through now and then. Each must wait for the GIL, which a busy thread
/// keeps for 5 ms, and a short question should not wait at all.
class Pace {
 public:
  bool is_due() {
    if (Clock::now() < due_) return false;
    due_ = Clock::now() + kPause;
    return true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds kPause{50};
  Clock::time_point due_ = Clock::now() + kPause;
};

/// A signal handler or `progress` ends the call by raising.
Watch watch_of(const py::object& progress) {
  Watch watch{.interrupt = [pace = Pace()]() mutable {
    if (!pace.is_due()) return false;
    const py::gil_scoped_acquire gil;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    return false;
  }};
  if (progress.is_none()) return watch;
  const auto step = std::make_shared<std::string>();
  watch.begin = [&progress, step](const std::string& name) {
    const py::gil_scoped_acquire gil;
    progress(*step = name, py::none());
  };
  watch.reach = [&progress, step, pace = Pace()](double share) mutable {
    if (!pace.is_due()) return;
    const py::gil_scoped_acquire gil;
    progress(*step, share);
  };
  return watch;
}

py::dict ask(std::string function, std::vector<std::string> arguments, const py::object& progress,
             std::optional<double> seconds, std::optional<std::string> above, bool with_run,
             bool with_longest_runs, const py::object& enough) {
  foreign::Query query{
      std::move(function),
      std::move(arguments),
      {.seconds = seconds, .with_run = with_run, .with_longest_runs = with_longest_runs},
      std::move(above)};
  if (!enough.is_none()) {
    query.options.enough = [&enough, pace = Pace()]() mutable {
      if (!pace.is_due()) return false;
      const py::gil_scoped_acquire gil;
      return bool(py::bool_(enough()));
    };
  }
  const Watch watch = watch_of(progress);
  foreign::Fields fields;
  {
    const py::gil_scoped_release others_may_run;
    fields = foreign::ask(query, watch);
  }
  py::dict answer;
  for (const auto& [name, field] : fields) answer[name.c_str()] = std::visit(InPython(), field);
  return answer;
}

/// Its columns and its proof for every k must fit each other, and the literature.
Document checked_document(const std::string& path, DatasetNames names) {
  std::ranges::move(all_column_datasets(), std::back_inserter(names));
  std::ranges::move(StoredProof::datasets(), std::back_inserter(names));
  ResultFile file{path, read_document(path, names)};
  try {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (kind->proof.witnessed) stored_witnesses(file.document, *kind);
    }
    gather({&file, 1}, {});
  } catch (const InputError& error) {
    throw InputError(path + " is damaged: " + error.what());
  }
  return std::move(file.document);
}

py::tuple read_file(const std::string& path, const DatasetNames& further) {
  Document document;
  {
    const py::gil_scoped_release others_may_run;
    document = checked_document(path, further);
  }
  py::dict attributes;
  for (const auto& [name, value] : document.attributes) {
    const Int* const number = std::get_if<Int>(&value);
    attributes[python_str(name)] =
        number != nullptr ? py::int_(*number) : python_str(to_text(value));
  }
  py::dict datasets;
  for (const auto& [name, values] : document.datasets) {
    datasets[name.c_str()] =
        py::bytes(reinterpret_cast<const char*>(values.data()), sizeof(Int) * values.size());
  }
  return py::make_tuple(attributes, datasets);
}

py::object start_of_witness(const Residues& residues, std::optional<std::vector<Int>> primes) {
  BigInt start;
  {
    const py::object no_progress = py::none();
    const Watch watch = watch_of(no_progress);
    const py::gil_scoped_release others_may_run;
    const Watched watched(watch);
    start = primes ? run_start({std::move(*primes), residues})
                   : start_of(Problem{std::ssize(residues) + 1}.selection(residues));
  }
  return python_int(start);
}

void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    PyErr_SetObject(PyExc_ValueError, python_str(error.what()).ptr());
  }
}

}  // namespace
}  // namespace jbound

PYBIND11_MODULE(_core, core) {
  using namespace jbound;
  py::register_local_exception<Contradiction>(core, "Contradiction", PyExc_RuntimeError).doc() =
      "Two bounds cannot both be true: a fault in a file, or in jbound or its sources.";
  py::register_local_exception_translator(translate);
  core.def("version", version);
  core.def("ask", ask);
  core.def("decimal",
           [](const std::string& hexadecimal) { return BigInt(hexadecimal, 16).get_str(); });
  core.def("read_file", read_file);
  core.def("start_of_witness", start_of_witness);
}
