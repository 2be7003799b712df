// What an unbound name may have meant. A hint is given only where it applies.
#include "common/sugar/expander.hpp"
#include "common/sugar/library.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::sugar {
namespace {

struct Foreign {
  std::string_view words, hint;  // each word between spaces
};

// Names from Scala, ML and TAPL.
constexpr auto foreign = std::to_array<Foreign>({
    {" Nat Integer Long Short Byte BigInt Num Number ", "the type of numbers is `Int`"},
    {" Double Float Real ", "the only numbers are the integers, `Int`"},
    {" Char Str Text ", "the type of text is `String`"},
    {" Void ", "the type with one value is `Unit`, and the type with none is `Bot`"},
    {" AnyRef AnyVal Object ", "the type of all values is `Any`, also written `Top`"},
    {" Bottom Null ", "the type with no values is `Nothing`, also written `Bot`"},
    {" Seq Vector Array ", "there are lists: `import \"std/list\"`"},
    {" null ", "there is no `null`; for a value that may be absent, `import \"std/option\"`"},
    {" not ", "negation is `!b`"},
    {" and andalso ", "conjunction is `a && b`"},
    {" or orelse ", "disjunction is `a || b`"},
    {" mod ", "the remainder is `a % b`"},
    {" div ", "division is `a / b`"},
    {" succ ", "the successor is `n + 1`"},
    {" pred ", "the predecessor is `n - 1`"},
    {" iszero isZero ", "the test for zero is `n == 0`"},
    {" fix letrec rec ", "a recursive function is `def f(n: Int): Int = ...`, or `mu f: Int -> Int. ...`"},
    {" fun fn ", "a function is written `(x: Int) => x + 1`, or `lambda x: Int. x + 1`"},
    {" print println printf ", "there is no printing; a term that stands as a statement shows its value"},
    {" return ", "there is no `return`; a block's value is that of its last term"},
    {" while for ", "there are no loops; write a recursive `def`"},
    {" throw error ", "there are no exceptions; `def error(): Nothing = error()` has every type, and never returns"},
    {" _ ", "`_` does not make a function; write `(x: Int) => ...`"},
    {" this ", "`this` is an object's own name within its braces"},
});

}  // namespace

void Expander::unbound(Name name, Span span) {
  // Looking for a likely meaning costs as much as the scope is large, so a flood of errors goes without.
  constexpr std::size_t most_hints = 10;
  constexpr std::size_t most_candidates = 1000;
  bool is_type = unicode::starts_upper(*name);
  auto hint = [&]() -> std::string {
    if (name == defining_ && !is_type) return "a `val` cannot mention itself; a `def` with a result type can";
    std::vector<Name> candidates;
    const auto& bound = file_->bound;
    for (auto at = bound.rbegin(); at != bound.rend() && candidates.size() < most_candidates; ++at) {
      const Binding& other = *at->first;
      if (visible(other.name) != &other) continue;
      if (other.members != nullptr && labels_.contains(name) && !unicode::starts_upper(*other.name) &&
          !other.is_function && other.members->find(name).member != nullptr) {
        return "outside its object's braces a member is named through the object: " + quote(*other.name + "." + *name);
      }
      candidates.push_back(other.name);
    }
    if (*name == "self" && find_this(nullptr, nullptr) != nullptr) return "the object's own name is `this`";
    for (auto [words, advice] : foreign) {
      if (words.find(" " + *name + " ") != std::string_view::npos) return std::string(advice);
    }
    if (std::string_view path = library_that_defines(*name); !path.empty()) {
      return "it is in the standard library: " + quote("import \"" + std::string(path) + "\"");
    }
    if (!library_source("std/" + *name).empty()) {
      return quote("import \"std/" + *name + "\"") + " brings in that file's own names, which take no prefix";
    }
    for (auto braces = braces_.rbegin(); braces != braces_.rend() && candidates.size() < 2 * most_candidates;
         ++braces) {
      for (const Members* members : braces->members->lineage()) {
        for (const auto& member : members->own) candidates.push_back(member.first);
      }
    }
    for (const char* word :
         {"Top", "Bot", "Bool", "Int", "String", "Unit", "Any", "Nothing", "Boolean", "true", "false", "unit"}) {
      candidates.push_back(names_.intern(word));
    }
    std::erase_if(candidates, [&](Name other) { return unicode::starts_upper(*other) != is_type; });
    std::ranges::sort(candidates, [](Name a, Name b) { return *a < *b; });
    // One letter is no near spelling of another.
    Name likely = unicode::length(*name) > 1 ? nearest(name, candidates) : nullptr;
    return likely != nullptr ? "did you mean " + quote(*likely) + "?" : "";
  };
  std::string advice = errors_.size() < most_hints ? hint() : "";
  error(span, (is_type ? "unbound type name " : "unbound name ") + quote(*name),
        advice.empty() ? std::vector<std::string>{} : std::vector{advice});
}

}  // namespace f2dot::sugar
