#include "tools/f2dot/coq_syntax.hpp"

#include "calculi/dotmut/rung.hpp"
#include "common/base/stack.hpp"
#include "common/report/json.hpp"

namespace f2dot::coq {
namespace {

constexpr std::array<const char*, operator_symbols.size()> operators{
    "Add",  "Subtract",  "Multiply", "Divide",       "Remainder", "Concatenate",
    "Less", "LessEqual", "Greater",  "GreaterEqual", "Equal",     "NotEqual"};

bool is_printable(char c) { return c >= ' ' && c <= '~'; }

// A braced list is evaluated from left to right, so the numbering of definitions is the same with every compiler.
std::string words(const std::vector<std::string>& all) { return join(all, " "); }

}  // namespace

// Coq reads strings and nested comments within a comment.
std::string comment(std::string_view text) {
  std::string safe = "(* ";
  for (char c : unicode::repair(text)) {
    if ((c == ')' && safe.ends_with('*')) || (c == '*' && safe.ends_with('('))) safe += ' ';
    safe += c == '"' ? '\'' : static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  }
  return safe + " *)\n";
}

std::string string(std::string_view text) {
  std::string spelt;
  if (std::ranges::all_of(text, is_printable)) {
    for (char c : text) spelt.append(c == '"' ? 2 : 1, c);
    return '"' + spelt + "\"%string";
  }
  for (char c : text) spelt += (spelt.empty() ? "" : "; ") + std::to_string(static_cast<unsigned char>(c));
  return "(bytes [" + spelt + "]%N)";
}

std::string constant(const Constant& constant) {
  if (const auto* n = get_if<Int>(&constant)) return "(AnInt (" + std::to_string(*n) + "))";
  if (const auto* b = get_if<Bool>(&constant)) return *b == Bool::yes ? "(ABool true)" : "(ABool false)";
  if (const auto* s = get_if<String>(&constant)) return "(AString " + string(**s) + ")";
  return "TheUnit";
}

Definitions::Definitions(std::span<const Proof> proofs) {
  for (Proof proof : bottom_up(proofs)) {
    if (proof->rule->name == rule::TNew.name) selves_.emplace(proof->term, proof->inner()->variable);
  }
}

// The user's letters and digits, for the reader, then a number that nothing else has.
std::string Definitions::identifier(const void* node, Name name) {
  constexpr std::size_t longest = 30;
  std::string letters;
  for (char c : name != nullptr ? name->substr(0, longest) : "") {
    if (is_printable(c) && (std::isalpha(c) != 0 || (!letters.empty() && std::isdigit(c) != 0))) letters += c;
  }
  std::string numbered = (letters.empty() ? "x" : letters) + "'" + std::to_string(names_.size());
  return names_[node] = numbered;
}

std::string Definitions::define(const void* node, char letter, const char* sort, const std::string& body) {
  std::string name = letter + ("_" + std::to_string(names_.size()));
  text_ += "Definition " + name + " : " + sort + " := " + body + ".\n";
  return names_[node] = name;
}

std::string Definitions::variable(const Variable* x) {
  if (x == nullptr) return "0%N";
  if (names_.contains(x)) return names_.at(x);
  variables_.push_back(x);
  return identifier(x, x->name);
}

std::string Definitions::label(Name label) {
  if (!names_.contains(label))
    text_ += "Definition " + identifier(label, label) + " : label := " + string(*label) + ".\n";
  return names_.at(label);
}

std::string Definitions::type(Type type) {
  if (type == nullptr || as<Top>(type) != nullptr) return "TyTop";  // only an unchecked program lacks a type
  if (as<Bot>(type) != nullptr) return "TyBot";
  if (as<Base>(type) != nullptr) return "(TyBase " + *type->head_label + ")";
  if (names_.contains(type->canonical)) return names_.at(type->canonical);
  return define(type->canonical, 'T', "type", deep([&] { return form(type); }));
}

std::string Definitions::form(Type t) {
  if (const auto* f = as<And>(t)) return words({"TyAnd", type(f->left), type(f->right)});
  if (const auto* f = as<Or>(t)) return words({"TyOr", type(f->left), type(f->right)});
  if (const auto* f = as<Field>(t)) return words({"TyField", label(f->label), type(f->type)});
  if (const auto* f = as<Fun>(t)) return words({"TyFun", label(f->label), type(f->parameter), type(f->result.body)});
  if (const auto* f = as<Member>(t)) return words({"TyMember", label(f->label), type(f->lower), type(f->upper)});
  if (const auto* f = as<Ref>(t)) return "TyRef " + type(f->content);
  if (const auto* f = as<Self>(t)) return "TySelf " + type(f->body.body);
  if (const auto* f = as<Selection>(t)) {
    std::string path = f->x.free != nullptr ? "Free " + variable(f->x.free) : "Bound " + std::to_string(f->x.index);
    return "TySelection (" + path + ") " + label(f->label);
  }
  throw std::logic_error("Coq has no type " + std::string(t->form->name));
}

std::string Definitions::annotation(Type written) {
  return written != nullptr ? "(Some " + type(written) + ")" : "None";
}

std::string Definitions::term(const TermNode* term) {
  if (const auto* var = as<Var>(term)) return "(tVar " + variable(var->x) + ")";
  if (names_.contains(term)) return names_.at(term);
  bool is_member = term->form->role == Role::definition;
  return define(term, is_member ? 'd' : 't', is_member ? "definition" : "term", deep([&] { return form(term); }));
}

std::string Definitions::form(const TermNode* t) {
  auto part = [&](const Term& child) { return term(child.get()); };
  if (const auto* f = as<Const>(t)) return "tConst " + constant(f->value);
  if (const auto* f = as<Prim>(t)) {
    return words({"tPrim", operators.at(static_cast<std::size_t>(f->op)), part(f->left), part(f->right)});
  }
  if (const auto* f = as<If>(t)) return words({"tIf", part(f->condition), part(f->yes), part(f->no)});
  if (const auto* f = as<Let>(t)) return words({"tLet", variable(f->x), part(f->definition), part(f->body)});
  if (const auto* f = as<Ascribe>(t)) return words({"tAscribe", part(f->term), type(f->type)});
  if (const auto* f = as<Select>(t)) return words({"tSelect", part(f->receiver), label(f->label)});
  if (const auto* f = as<Invoke>(t)) return words({"tInvoke", part(f->receiver), label(f->label), part(f->argument)});
  if (const auto* f = as<Conform>(t)) return words({"tConform", type(f->parent), part(f->object)});
  if (const auto* f = as<NewRef>(t)) return "tNewRef " + part(f->content);
  if (const auto* f = as<Read>(t)) return "tRead " + part(f->cell);
  if (const auto* f = as<Write>(t)) return words({"tWrite", part(f->cell), part(f->content)});
  if (const auto* f = as<DefType>(t)) return words({"tDefType", label(f->label), type(f->type)});
  if (const auto* f = as<DefField>(t)) return words({"tDefField", label(f->label), annotation(f->type), part(f->body)});
  if (const auto* f = as<DefMethod>(t)) {
    return words(
        {"tDefMethod", label(f->label), variable(f->x), type(f->parameter), annotation(f->type), part(f->body)});
  }
  if (const auto* f = as<New>(t)) {
    std::vector<std::string> members(f->members.size());
    std::ranges::transform(f->members, members.begin(), part);
    return "tNew " + variable(find_or(selves_, t, f->self)) + " [" + join(members, "; ") + "]";
  }
  throw std::logic_error("Coq has no term " + std::string(t->form->name));
}

std::string Definitions::context(Context context) {
  if (context == nullptr) return "[]";
  if (names_.contains(context)) return names_.at(context);
  std::string before = deep([&] { return this->context(context->parent); });
  const char* origin = context->origin == Origin::subtyping ? "BySubtyping" : "ByTerm";
  std::string binding = join({variable(context->variable), origin, type(context->type)}, ", ");
  return define(context, 'G', "context", "(" + binding + ") :: " + before);
}

// Variables are numbered in the order of their ranks, which rise along every context.
std::string Definitions::text() const {
  std::vector<const Variable*> ranked = variables_;
  std::ranges::stable_sort(ranked, {}, &Variable::rank);
  std::string numbers;
  for (std::size_t i = 0; i < ranked.size(); ++i) {
    numbers += "Definition " + names_.at(ranked[i]) + " : name := " + std::to_string(i + 1) + "%N.\n";
  }
  return numbers + text_;
}

}  // namespace f2dot::coq
