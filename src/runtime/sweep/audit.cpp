#include "audit.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

using referee::Account;

/// 0 for the first primes, 1 for any, or else a gap; and then their number.
void append_moduli(Record& record, const referee::Moduli& moduli) {
  record.insert(record.end(), {moduli.any ? 1 : moduli.gap, moduli.count});
}

referee::Moduli read_moduli(RecordReader& reader) {
  const Int kind = require_range("an account's kind", reader.number(), 0, kMaxGap);
  return {kind == 1, require_range("an account's primes", reader.number(), 0, kMaxSearchK),
          kind == 1 ? 0 : kind};
}

void append_case(Record& record, const referee::Case& conditions) {
  record.push_back(std::ssize(conditions));
  for (const auto& [index, residue, equal] : conditions) {
    record.insert(record.end(), {index, residue, equal ? 1 : 0});
  }
}

referee::Case read_case(RecordReader& reader) {
  referee::Case conditions;
  for (Int left = reader.number(); left > 0; --left) {
    conditions.push_back({reader.number(), reader.number(), reader.flag()});
  }
  return conditions;
}

/// The primes, the depth, the length, a flag for each subtree that says if it is closed, and the
/// open cases of those that are split. With an arc the depth is negative, and the arc follows it.
void append_account(Record& record, const Account& account) {
  append_moduli(record, account.moduli());
  const std::optional<referee::Arc>& arc = account.arc();
  record.push_back(arc ? -account.depth() : account.depth());
  if (arc) record.insert(record.end(), {arc->first, arc->last});
  record.insert(record.end(), {account.length(), account.subtrees()});
  for (Int i = 0; i < account.subtrees(); ++i) record.push_back(account.is_closed(i) ? 1 : 0);
  record.push_back(std::ssize(account.split()));
  for (const auto& [subtree, cases] : account.split()) {
    record.insert(record.end(), {subtree, std::ssize(cases)});
    for (const referee::Case& conditions : cases) append_case(record, conditions);
  }
}

Account read_account(RecordReader& reader) {
  const referee::Moduli moduli = read_moduli(reader);
  const Int signed_depth = require_range("an account's depth", reader.number(), -10, 10);
  const Int depth = std::abs(signed_depth);
  std::optional<referee::Arc> arc;
  if (signed_depth < 0) arc = {reader.number(), reader.number()};
  const Int length = reader.number();
  const Record closed = reader.list();
  const Int subtrees = referee::case_count(moduli, depth) + (arc ? 1 : 0);
  require_range("an account's subtrees", std::ssize(closed), subtrees, subtrees);
  Account::OpenCases begun;
  for (Int i = 0; i < subtrees; ++i) {
    if (require_range("a flag in a record", closed[i], 0, 1) == 1) begun[i] = {};
  }
  for (Int split = reader.number(); split > 0; --split) {
    std::set<referee::Case>& cases = begun[reader.number()];
    const Int count = require_range("a subtree's cases", reader.number(), 1, INT64_MAX);
    for (Int i = 0; i < count; ++i) cases.insert(read_case(reader));
  }
  return {moduli, depth, arc, length, begun};
}

/// In all but their lengths, which may differ by receipts from a subtree that began again.
bool have_same_cases(const Account& one, const Account& other) {
  if (one.moduli() != other.moduli() || one.depth() != other.depth() || one.arc() != other.arc()) {
    return false;
  }
  for (Int subtree = 0; subtree < one.subtrees(); ++subtree) {
    if (one.is_closed(subtree) != other.is_closed(subtree)) return false;
  }
  return one.split() == other.split();
}

bool is_untouched(const Account& account) {
  return account == Account(account.moduli(), account.depth(), account.arc());
}

}  // namespace

Audit::Audit(const Document& document) {
  if (!document.datasets.contains(kAccountsPath)) return;
  std::map<Int, Books>& stored = stored_.emplace();
  for (RecordReader reader(document.dataset(kAccountsPath)); !reader.done();) {
    Books& books = stored[reader.number()];
    for (Int left = reader.number(); left > 0; --left) {
      const referee::Moduli moduli = read_moduli(reader);
      books.refuted[moduli] = require_range("a refuted length", reader.number(), 0, kMaxLength);
    }
    books.account = read_account(reader);
  }
}

void Audit::save(Document& document) const {
  Record& record = document.datasets[kAccountsPath] = {};
  for (const auto& [k, books] : books_) {
    if (!books.account) continue;
    record.insert(record.end(), {k, std::ssize(books.refuted)});
    for (const auto& [moduli, length] : books.refuted) {
      append_moduli(record, moduli);
      record.push_back(length);
    }
    append_account(record, *books.account);
  }
}

void Audit::open(Int k, Account account) {
  Books& books = books_[k];
  books.from_checkpoint = books.from_checkpoint || account.length() > 0;
  referee::conclude(account, books.refuted);
  books.account = std::move(account);
}

void Audit::reopen(Int k) {
  if (books_.contains(k) && books_[k].account) books_[k].account->reopen();
}

bool Audit::resume(const Sweep& sweep, const std::optional<Question>& refuted_before) {
  const Question& question = sweep.question();
  const Account claimed = sweep.as_account();
  Books books{claimed};
  if (stored_) {
    books = (*stored_)[question.k()];
    // A sweep that steps back to find its witness has a closed account, and pieces open again.
    const bool has_stepped_back = books.account && books.account->open_subtrees() == 0 &&
                                  books.account->length() > question.n;
    const bool agrees = books.account && have_same_cases(*books.account, claimed) &&
                        books.account->length() <= question.n;
    if (!agrees && !has_stepped_back) return false;
    if (refuted_before &&
        !referee::is_refuted(books.refuted, refuted_before->moduli(), refuted_before->n)) {
      return false;
    }
  } else {
    if (refuted_before) books.refuted[refuted_before->moduli()] = refuted_before->n;
    referee::conclude(claimed, books.refuted);
  }
  books.from_checkpoint = !books.refuted.empty() || !is_untouched(books.account.value());
  books_[question.k()] = std::move(books);
  return true;
}

void Audit::enter(const Question& asked, const Piece& piece, const PieceResult& result) {
  auto& [account, refuted, from_checkpoint] = books_[asked.k()];
  if (!account || !result.receipt) throw referee::Rejection("a piece is closed without a receipt");
  if (account->open_subtrees() == 0 && asked.n < account->length()) return;  // it has stepped back
  account->enter(piece.subtree, *result.receipt);
  referee::conclude(*account, refuted);
}

void Audit::vouch_for(const ProofRecord& record, bool is_over) const {
  const Question& division = record.division;
  const Account& account = books_.at(division.k()).account.value();
  if (account.moduli() != division.moduli() || account.depth() != division.depth ||
      account.arc() != division.referees_arc()) {
    throw referee::Rejection("a record is of another search than its account");
  }
  Int open = 0;
  for (Int subtree = 0; const SubtreeRecord& one : record.subtrees) {
    open += one.length > 0 && !account.is_closed(subtree) ? 1 : 0;
    ++subtree;
  }
  if (open > 0) {
    throw referee::Rejection(fmt::format(
        "at k = {}, {} subtrees that are recorded as closed are open", division.k(), open));
  }
  if (is_over && record.longest() < account.length()) {
    throw referee::Rejection("a record claims a shorter length than was searched");
  }
}

void Audit::certify(const Problem& problem, Int bound) {
  const Int k = problem.k;
  const Books& books = books_[k];
  if (!referee::follows(books.refuted, problem.has_choice(), k, bound)) {
    std::string open;
    if (const auto& account = books.account; account && account->open_subtrees() > 0) {
      open =
          fmt::format("; {} of {} subtrees are open", account->open_subtrees(),
                      Account(account->moduli(), account->depth(), account->arc()).open_subtrees());
    }
    throw referee::Rejection(fmt::format("its account does not prove {}({}) <= {}{}",
                                         problem.function(), k, bound, open));
  }
  count_as_checked(k);
}

void Audit::certify_missing(Int k, Int gap) {
  if (referee::is_missing(books_[k].refuted, k, gap)) return;
  throw referee::Rejection(
      fmt::format("its account does not prove that the gap {} is missing at k = {}", gap, k));
}

bool Audit::has_refuted(const Question& question) const {
  const auto books = books_.find(question.k());
  return books != books_.end() &&
         referee::is_refuted(books->second.refuted, question.moduli(), question.n);
}

void Audit::count_as_checked(Int k) {
  (books_.at(k).from_checkpoint ? checked_.in_part : checked_.whole).insert(k);
}

bool Audit::has_closed(const Question& question, Int subtree) const {
  const std::optional<Account>& account = books_.at(question.k()).account;
  return account && account->moduli() == question.moduli() && account->length() <= question.n &&
         account->is_closed(subtree);
}

}  // namespace jbound
