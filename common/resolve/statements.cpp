// Statements, and which of their neighbours they can see. A name that an earlier statement binds keeps that meaning
// until its new definition.
#include "common/resolve/resolver.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::resolve {

namespace s = surface;
using s::Keyword;
using s::StatementKind;

namespace {

Space space_of(const Statement& one) {
  if (one.keyword == Keyword::constructor) return Space::constructor;
  bool is_assumed_type = one.kind == StatementKind::assumption && unicode::starts_upper(*one.name);
  return one.kind == StatementKind::abbreviation || is_assumed_type ? Space::type : Space::term;
}

bool is_type(const Statement& one) { return one.kind == StatementKind::abbreviation; }
bool is_function(const Statement& one) { return one.keyword == Keyword::def; }
bool is_definition(const Statement& one) { return is_type(one) || one.keyword != Keyword::other; }
bool is_scalas(const Statement& one) {
  return one.keyword == Keyword::constructor || (one.keyword == Keyword::object && unicode::starts_upper(*one.name));
}

// How many statements from the first on are of one kind. A second definition of a name starts afresh.
std::size_t count_of(std::span<const Statement> all, bool (*is_of_kind)(const Statement&)) {
  Set<Key<2>> seen;
  auto is_next = [&](const Statement& one) {
    return is_of_kind(one) && seen.insert(key(one.name, static_cast<std::uintptr_t>(space_of(one)))).second;
  };
  return static_cast<std::size_t>(std::find_if_not(all.begin(), all.end(), is_next) - all.begin());
}

bool defines_apply(const Statement& one) {
  const auto* object = as<s::New>(one.term);
  return object == nullptr ||
         std::ranges::any_of(object->members, [](const s::Definition& member) { return *member.label == "apply"; });
}

}  // namespace

// Types are neighbours of types, and functions of functions. Beside a class or an upper-case object, all definitions
// are.
std::vector<Statement> Resolver::statements(std::span<const Statement> written) {
  std::vector<Statement> resolved;
  resolved.reserve(written.size());
  for (std::size_t apart = 0; !written.empty();) {
    std::size_t count = 0;
    if (apart == 0) {
      apart = count_of(written, is_definition);
      if (std::ranges::any_of(written.first(apart), is_scalas)) count = apart;
    }
    if (count == 0) count = count_of(written, is_type(written[0]) ? is_type : is_function);
    if (count != 0) {
      neighbours(written.first(count), resolved);
    } else {
      Statement& one = resolved.emplace_back(statement(written[count++]));
      if (one.kind == StatementKind::import) {
        import(one);
      } else if (one.name != nullptr) {
        Binding& binding = add(one.name, space_of(one));
        binding.has_apply = defines_apply(one);
        one.key = binding.key;
      }
      finish(one);
    }
    apart -= std::min(apart, count);
    written = written.subspan(count);
  }
  return resolved;
}

Statement Resolver::statement(const Statement& written) {
  Override defining(defining_, written.name);
  Override start(definition_start_, scopes_.bindings.size());
  Scopes::Nested of_parameters(scopes_);
  Statement resolved = written;
  for (Name& parameter : resolved.parameters) parameter = add(parameter, Space::type).key;
  if (written.kind == StatementKind::assumption && space_of(written) == Space::type) {
    resolved.type = bounds_of(written.name, written.type);
  } else {
    if (written.arity == 0) resolved.declared = nullptr;  // it is a part of the term
    resolved.each_part(*this);
    if (written.arity == 0 && written.declared != nullptr) resolved.declared = as<s::Ascription>(resolved.term)->type;
  }
  if (written.kind == StatementKind::binding && unicode::starts_upper(*written.name))
    remarks_.requirements.push_back({{"a term with an upper-case name", Role::object}, written.span});
  return resolved;
}

// The remarks about a block's statements are those of the statement that holds it.
void Resolver::finish(Statement& resolved) {
  if (scopes_.depth != 0) return;
  remarks_.warnings.insert(remarks_.warnings.begin(), resolved.remarks.warnings.begin(),
                           resolved.remarks.warnings.end());
  resolved.remarks = std::exchange(remarks_, {});
  suggestions_ = 0;
}

void Resolver::neighbours(std::span<const Statement> written, std::vector<Statement>& resolved) {
  struct Entry {
    Binding own;
    Binding* earlier;  // of the same name
    Binding* shown = nullptr;
  };
  std::vector<Entry> entries;
  for (const Statement& one : written) {
    bool is_local_type = is_type(one) && scopes_.depth != 0;
    Binding own = binding_for(one.name, space_of(one), is_local_type ? Names::Mark::local_type : Names::Mark::none);
    own.is_class = is_type(one) && as<s::Trait>(one.type) != nullptr && as<s::Trait>(one.type)->of_class != nullptr;
    own.has_apply = defines_apply(one);
    Entry& entry = entries.emplace_back(Entry{own, scopes_.visible(own.name, own.space)});
    if (entry.earlier != nullptr) {
      entry.earlier->hides = "that is defined below";
    } else {
      entry.shown = &scopes_.add(own);
      entry.shown->is_weak = true;
    }
  }
  for (std::size_t i = 0; i < written.size(); ++i) {
    Entry& entry = entries[i];
    auto settle = [&] {
      if (entry.earlier != nullptr) entry.earlier->hides = nullptr;
      (entry.shown != nullptr ? *entry.shown : scopes_.add(entry.own)).is_weak = false;
    };
    // A function and a class always mean themselves.
    bool is_early = !is_type(written[i]) || entry.own.is_class;
    if (is_early) settle();
    if (!is_early && entry.earlier != nullptr) entry.earlier->hides = "that is being defined";
    Statement& one = resolved.emplace_back(statement(written[i]));
    if (!is_early) settle();
    one.key = entry.own.key;
    one.is_neighbour = i != 0;
    finish(one);
  }
}

void Resolver::import(Statement& statement) {
  Scopes& imported = importer_(statement);
  statement.key = names_.twin(statement.name);
  for (const Binding& binding : imported.bindings) {
    const Binding* before = scopes_.visible(binding.name, binding.space);
    if (imported.visible(binding.name, binding.space) != &binding || (before != nullptr && before->key == binding.key))
      continue;
    if (before != nullptr && before->import == nullptr && binding.space != Space::constructor) {
      remarks_.warnings.push_back({Status::success,
                                   statement.span,
                                   "this import replaces the " + quote(*binding.name) + " that is defined above",
                                   {},
                                   {"to keep that one, move the import above its definition"}});
    }
    scopes_.add(binding).import = statement.key;
  }
}

}  // namespace f2dot::resolve
