#include "common/syntax/printer.hpp"

#include <optional>
#include <unordered_map>

#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/calculus.hpp"
#include "common/syntax/top_level.hpp"
#include "common/text/lexer.hpp"
#include "common/text/unicode.hpp"

namespace f2dot {

struct Printer::State {
  using Binder = const void*;  // a Scope or a Variable
  using Visible = std::unordered_map<std::string, std::vector<Binder>>;

  /// A term that lies too deep for a browser's stack, with all that is needed to put it in later.
  struct Omitted {
    std::size_t at;
    Term term;
    std::size_t depth;
    Level level;
    bool in_list;
    std::uint32_t position;
    Visible visible;
    Set<Binder> open;
  };

  std::string out = {};
  Level level = Level::any;
  bool in_list = false;
  std::vector<Binder> scopes = {};
  Map<Binder, std::string> spelling = {}, spelt = {}, preferred = {};
  Set<Binder> lower_cased = {}, renamed = {}, renamed_this_pass = {}, open = {}, as_terms = {};
  bool is_settled = true;  // whether this pass has found no reason for another
  Visible visible = {};
  std::unordered_map<std::string, const Variable*> free = {};
  std::unordered_map<std::string, std::size_t> suffixes = {};
  Map<const TermNode*, std::function<void()>> replacements = {};
  std::size_t depth = 0, first_depth = 0;  // of the term in hand, and of the outermost one on the stack
  std::vector<Omitted> omitted = {};

  std::string name(Binder binder, Name wanted, const char* otherwise, bool lower_case) {
    if (renamed.contains(binder)) return spelling[binder];
    std::string text = wanted != nullptr ? *wanted : otherwise;
    if ((lower_case || as_terms.contains(binder)) && unicode::starts_upper(text)) {
      text = unicode::lower_first(text);
      lower_cased.insert(binder);
    }
    return spelling[binder] = is_reserved(text) ? text + "'" : text;
  }

  // False if it has been renamed already in this pass.
  bool rename(Binder binder, const std::string& text) {
    if (!renamed_this_pass.insert(binder).second) return false;
    is_settled = false;
    renamed.insert(binder);
    spelling[binder] = text + std::to_string(++suffixes[text]);
    return true;
  }

  // Renames the binders that would capture `text` where it should mean `meant`.
  void protect(const std::string& text, Binder meant) {
    const std::vector<Binder>& binders = visible[text];
    for (auto at = binders.rbegin(); at != binders.rend() && *at != meant; ++at) {
      // A name that the user wrote stays, if the other is one of ours.
      if (!rename(lower_cased.contains(meant) && !lower_cased.contains(*at) ? meant : *at, text)) break;
    }
  }

  void under(Binder binder, FunctionRef<void()> print) {
    std::string text = spelling[binder];
    std::vector<Binder>& binders = visible[text];
    // The user's `X` and `x` should not both come out as `x`, even where nothing is captured.
    for (auto at = binders.rbegin(); at != binders.rend(); ++at) {
      bool is_ours = lower_cased.contains(binder);
      if (is_ours == lower_cased.contains(*at) || !rename(is_ours ? binder : *at, text)) break;
    }
    binders.push_back(binder);
    bool is_outermost = open.insert(binder).second;
    print();
    if (is_outermost) open.erase(binder);
    binders.pop_back();
  }
};

Printer::Printer(const Syntax& of, Style in) : syntax(of), style(in), position(in.position), state_(new State{}) {}
Printer::~Printer() = default;

std::string Printer::show(Type t) {
  return show([&] { type(t); });
}

std::string Printer::show(const TermNode* t) {
  return show([&] { term(t); });
}

std::string Printer::show(const Variable* x) { return unicode::cut(use({x}), style.limit); }

std::string Printer::show(FunctionRef<void()> print) {
  do {
    state_->out.clear();
    state_->visible.clear();
    state_->renamed_this_pass.clear();
    state_->open.clear();
    print();
    put_in_omitted();
  } while (!std::exchange(state_->is_settled, true));
  std::string text = layout::lay_out(state_->out, style.width);
  reset(state_->replacements);
  return is_full() && unicode::length(text) <= style.limit ? text + "..." : unicode::cut(text, style.limit);
}

// The last goes first, so that the places of the others stay right.
void Printer::put_in_omitted() {
  State& s = *state_;
  while (!s.omitted.empty()) {
    State::Omitted part = std::move(s.omitted.back());
    s.omitted.pop_back();
    std::string after = s.out.substr(part.at);
    s.out.resize(part.at);
    Override depth(s.depth, part.depth);
    Override first_depth(s.first_depth, part.depth);
    Override level(s.level, part.level);
    Override in_list(s.in_list, part.in_list);
    Override statement(position, part.position);
    s.visible = std::move(part.visible);
    s.open = std::move(part.open);
    plain(part.term.get());
    s.out += after;
  }
}

void Printer::spell(const Variable* x, std::string text) { state_->spelt[x] = std::move(text); }

void Printer::prefer(const Variable* x, std::string name) { state_->preferred[x] = std::move(name); }

void Printer::replace(const TermNode* term, std::function<void()> print) {
  state_->replacements.emplace(term, std::move(print));
}

// Marks and wide characters take room too, so stop well after the limit and cut exactly later.
bool Printer::is_full() const { return state_->out.size() / 4 > style.limit; }

Printer& Printer::verbatim(std::string_view text) {
  if (!is_full()) state_->out += text;
  return *this;
}

Printer& Printer::operator<<(std::string_view symbols) {
  return style.unicode ? verbatim(with_paper_symbols(symbols)) : verbatim(symbols);
}

Printer& Printer::operator<<(Name text) { return verbatim(*text); }

Printer& Printer::type(Type t, Level level) {
  if (t == nullptr || is_full()) return *this << "?";  // a part that a forged derivation leaves out
  Override at(state_->level, level);
  deep([&] {
    if (!as_written(t, true)) syntax.calculus.print_type(*this, t);
  });
  return *this;
}

void Printer::abbreviation(Name name) {
  state_->protect(*name, nullptr);
  *this << name;
}

Printer& Printer::term(const TermNode* t, Level level) {
  if (is_full()) return *this;
  Override at(state_->level, level);
  if (auto replaced = state_->replacements.find(t); replaced != state_->replacements.end()) {
    Override enclosed(state_->level, Level::any);
    replaced->second();
    return *this;
  }
  plain(t);
  return *this;
}

void Printer::instead(Type other) { type(other, state_->level); }

void Printer::plain(const TermNode* t) {
  State& s = *state_;
  if (s.depth == deepest) return void(*this << "...");
  if (stack::stride != 0 && s.depth > s.first_depth + stack::stride && stack::is_short())
    return s.omitted.push_back({s.out.size(), t, s.depth, s.level, s.in_list, position, s.visible, s.open});
  Override deeper(s.depth, s.depth + 1);
  deep([&] { syntax.calculus.print_term(*this, t); });
}

void Printer::form(Level level, FunctionRef<void()> print) {
  bool parenthesised = level < state_->level;
  *this << layout::open << (parenthesised ? "(" : "");
  print();
  *this << (parenthesised ? ")" : "") << layout::close;
}

void Printer::declaration(FunctionRef<void()> print) {
  bool braced = !std::exchange(state_->in_list, false);
  *this << layout::open << (braced ? "{" : "");
  print();
  *this << (braced ? "}" : "") << layout::close;
}

void Printer::listed(Type declaration) {
  Override one_of_many(state_->in_list, true);
  type(declaration);
}

bool Printer::is_declaration(Type t) const {
  auto* test = syntax.calculus.of(t).is_declaration;
  return !shows_alias(t) && test != nullptr && test(*this, t);
}

std::string Printer::name(const Scope& scope, bool lower_case) {
  return state_->name(&scope, scope.name, is_dependent(scope) ? "x" : "_", lower_case);
}

std::string Printer::name(const Variable* x, bool lower_case) { return state_->name(x, x->name, "_", lower_case); }

void Printer::under(const Scope& scope, FunctionRef<void()> print) {
  state_->scopes.push_back(&scope);
  if (state_->spelling.contains(&scope)) {
    state_->under(&scope, print);
  } else {
    print();
  }
  state_->scopes.pop_back();
}

void Printer::under(const Variable* x, FunctionRef<void()> print) { state_->under(x, print); }

void Printer::declare(const Variable* x) {
  state_->visible[state_->spelling[x]].push_back(x);
  state_->open.insert(x);
}

bool Printer::needs_term_name(const void* binder) const { return state_->as_terms.contains(binder); }

void Printer::last_in_braces(Type t) {
  std::size_t start = state_->out.size();
  type(t);
  if (std::string_view(state_->out).substr(start) == "Type") state_->out.replace(start, 4, "(Type)");
}

std::string Printer::use(Occurrence x, bool as_term) {
  State& s = *state_;
  if (x.free == nullptr && x.index >= s.scopes.size()) return "#" + std::to_string(x.index - s.scopes.size());
  if (s.spelt.contains(x.free)) return s.spelt[x.free];
  State::Binder binder = x.free != nullptr ? x.free : s.scopes[s.scopes.size() - 1 - x.index];
  std::string text;
  if (x.free == nullptr || s.open.contains(binder)) {
    text = s.spelling[binder];
  } else if (s.preferred.contains(binder)) {
    text = s.preferred[binder];
  } else if (x.free->kind == Variable::Kind::stored) {
    text = "@" + std::to_string(x.free->slot);
  } else {
    // A free variable gets primes if its name means something else here.
    text = x.free->name != nullptr ? *x.free->name : "_";
    if (needs_term_name(binder) && unicode::starts_upper(text)) text = unicode::lower_first(text);
    if (is_reserved(text)) text += "'";
    const Meaning* meaning = style.top_level != nullptr ? style.top_level->find(x.free->name, position) : nullptr;
    if (x.free->kind == Variable::Kind::global && meaning != nullptr && meaning->variable != x.free) text += "'";
    while (s.free.try_emplace(text, x.free).first->second != x.free) text += "'";
  }
  bool is_misspelt = (as_term && unicode::starts_upper(text)) || (x.free != nullptr && x.free->name == nullptr);
  if (is_misspelt && (x.free == nullptr || style.is_literal()) && s.as_terms.insert(binder).second) {
    s.renamed.erase(binder);
    s.is_settled = false;
  }
  s.protect(text, binder);
  return text;
}

std::string with_paper_symbols(std::string_view text) {
  using Symbol = std::pair<std::string_view, std::string_view>;
  constexpr std::array symbols{
      Symbol{"-->", "⟶"},     Symbol{"<-", "←"},      Symbol{"->", "→"},      Symbol{"=>", "⇒"},  Symbol{"|-", "⊢"},
      Symbol{"|=", "⊨"},      Symbol{"&", "∧"},       Symbol{"|", "∨"},       Symbol{"Top", "⊤"}, Symbol{"Bot", "⊥"},
      Symbol{"forall ", "∀"}, Symbol{"lambda ", "λ"}, Symbol{"Lambda ", "Λ"}, Symbol{"mu ", "μ"}};
  std::string out;
  while (!text.empty()) {
    const auto* found = std::ranges::find_if(symbols, [&](auto symbol) { return text.starts_with(symbol.first); });
    out += found != symbols.end() ? found->second : text.substr(0, 1);
    text.remove_prefix(found != symbols.end() ? found->first.size() : 1);
  }
  return out;
}

}  // namespace f2dot
