// From a source to the list of a program's statements: its own, those of its imports, and those of the library files
// that it uses with no import. When the elaborator revises something, the list is cut and made again.
#include "common/base/stack.hpp"
#include "common/session/conflict.hpp"
#include "common/session/session.hpp"

namespace f2dot {

Status Session::check(const std::string& name, std::string bytes, Listener& listener) {
  constexpr std::size_t source_for_a_budget = 128U << 10U;
  std::size_t first = statements_.size();
  // A goal may be as large as the program, and linear work must never count as giving up.
  std::uint64_t shares = 1 + bytes.size() / source_for_a_budget;
  search_.budget = std::max(search_.budget, std::min(options_.budget, UINT64_MAX / 2 / shares) * shares);
  working_on_ = {};
  holes_.clear();
  Before before{knowledge_.revisions, loader_.free_standing_labels(), loader_.program().statements.size()};
  lowest_rewound_ = first;
  Status status = guarded(listener, [&] { read(sources_.add(name, std::move(bytes)), before); });
  std::vector<Problem> problems = std::exchange(problems_, {});
  if (status == Status::success) {
    for (std::size_t i = first; i < statements_.size(); ++i) {
      for (const Diagnostic& warning : statements_[i].warnings) listener.warning(warning);
    }
    std::ranges::stable_sort(problems, {}, [](const Problem& problem) { return problem.what.span.begin; });
    for (const Problem& problem : problems) status = worse(status, problem.what.status);
    for (Problem& problem : problems) report(std::move(problem.what), listener);
  }
  if (status != Status::success) go_back(first, std::move(before), listener);
  return status;
}

void Session::read(const Source& source, const Before& before) {
  Conflict conflict;
  Override hears(loader_.parsed, [&](const surface::Program& program) {
    conflict.look_at(program);
    has_dynamic_query_ = has_dynamic_query_ || std::ranges::any_of(program.statements, &surface::Statement::dynamic);
  });
  try {
    loader_.add(source);
    auto undoes_a_repair = [&](Name label) {
      return !before.free_standing.contains(label) && before.revisions.repaired.contains(label);
    };
    if (std::ranges::any_of(loader_.free_standing_labels(), undoes_a_repair)) {
      knowledge_.revisions.forget_from(0);
      rewind(0);
    }
    include(loader_.program(), From::own);
  } catch (Outside& problem) {
    conflict.explain(problem, syntax_.calculus, sources_);
    throw;
  }
}

// A source in error adds nothing, and revises nothing that came before it.
void Session::go_back(std::size_t first, Before before, Listener& listener) {
  std::size_t revised = lowest_rewound_;
  knowledge_.revisions = std::move(before.revisions);
  loader_.restore_free_standing_labels(std::move(before.free_standing));
  if (revised < first) {
    knowledge_.revisions.forget_from(static_cast<std::uint32_t>(revised));
    rewind(revised);
    loader_.program().statements.resize(before.statements, {StatementKind::term, {}});
    guarded(listener, [&] { include(loader_.program(), From::own); });
    problems_.clear();
  }
  truncate(first);
}

void Session::include(resolve::File& file, From role) {
  std::vector<std::uint32_t>& starts = starts_[&file];
  while (starts.size() < file.statements.size()) {
    std::size_t next = starts.size();
    starts.push_back(static_cast<std::uint32_t>(statements_.size()));
    std::uint32_t from = 0;
    try {
      include(file, next, role);
      continue;
    } catch (const elaborate::Restart& restart) {
      from = restart.position;
    } catch (const elaborate::NeedsLibrary& needed) {
      // It goes before all the neighbours, since what is inferred of one may become part of another.
      while (file.statements[next].is_neighbour) --next;
      libraries_[{&file, next}].push_back(needed);
      knowledge_.revisions.forget_from(from = starts[next]);
    }
    // To go back to its first statement or further is for the file that brought it in.
    auto later = std::ranges::upper_bound(starts, from);
    if (role != From::own && later - starts.begin() <= 1) throw elaborate::Restart{from};
    rewind(later != starts.begin() ? *std::prev(later) : 0);
  }
}

void Session::include(resolve::File& file, std::size_t i, From role) {
  const surface::Statement& written = file.statements[i];
  if (auto needed = libraries_.find({&file, i}); needed != libraries_.end()) {
    for (auto [path, span] : needed->second) include(loader_.library(path, span), From::library);
  }
  if (written.kind == StatementKind::import)
    deep([&] { include(loader_.imported_by(written), std::max(role, From::imported)); });
  add(written, role);
}

void Session::rewind(std::size_t first) {
  quiet_until_ = std::max(quiet_until_, ran_);
  lowest_rewound_ = std::min(lowest_rewound_, first);
  ran_ = std::min(ran_, first);
  std::erase_if(problems_, [&](const Problem& problem) { return problem.position >= first; });
  for (auto& [file, starts] : starts_) {
    while (!starts.empty() && starts.back() >= first) starts.pop_back();
  }
  if (first >= statements_.size()) return;
  context_ = statements_[first].context;
  top_level_.truncate(static_cast<std::uint32_t>(first));
  for (; statements_.size() > first; statements_.pop_back()) programs_.push_back(statements_.back().term);
}

void Session::truncate(std::size_t first) {
  resolve::File& program = loader_.program();
  std::vector<std::uint32_t>& starts = starts_[&program];
  bool cuts_a_statement = first < statements_.size() && std::ranges::count(starts, first) == 0;
  rewind(first);
  if (cuts_a_statement && !starts.empty()) starts.pop_back();
  quiet_until_ = std::min(quiet_until_, first);
  knowledge_.revisions.forget_from(static_cast<std::uint32_t>(first));
  std::erase_if(libraries_, [&](const auto& entry) {
    return entry.first.first == &program && entry.first.second >= starts.size();
  });
  loader_.forget(
      starts.size(), [&](Name key) { return top_level_.meaning(key) != nullptr; },
      [&](const resolve::File& file) {
        return !starts_[&file].empty() && starts_[&file].size() == file.statements.size();
      });
}

bool Session::has_library(std::string_view path) {
  const resolve::File* file = loader_.find_library(path);
  return file != nullptr && !starts_[file].empty();
}

Name Session::from_library(std::string_view path, std::string_view name, Span span) {
  if (!syntax_.calculus.has(Role::object))
    throw Outside(syntax_.calculus, {"the standard library", Role::object}, span);
  if (!has_library(path)) throw elaborate::NeedsLibrary{path, span};
  resolve::Space space = unicode::starts_upper(name) ? resolve::Space::type : resolve::Space::term;
  return loader_.find_library(path)->top_level.visible(syntax_.names.intern(name), space)->key;
}

}  // namespace f2dot
