// What an unbound name may have meant. A hint is given only where it applies.
#include "common/resolve/library.hpp"
#include "common/resolve/resolver.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::resolve {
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
    {" Seq Vector Array ", "there are lists, of the type `List`"},
    {" null ", "there is no `null`; for a value that may be absent, there are `Some` and `None`"},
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
    {" _ ", "`_` makes a function only of a larger term, such as a call or a sum"},
    {" True False ", "the Booleans are `true` and `false`"},
    {" Cons ", "an element goes before a list with `::`"},
    {" this ", "`this` is an object's own name within its braces"},
});

}  // namespace

Name Resolver::suggestion(Name name, Space space) {
  // Looking for a likely meaning costs as much as the scope is large, so a flood of errors goes without.
  constexpr std::size_t most_hints = 10;
  constexpr std::size_t most_candidates = 1000;
  bool is_type = space == Space::type;
  if (in_prelude(*name, is_type) != nullptr ||
      (is_type && (*name == "Any" || *name == "Nothing" || *name == "Boolean")) || ++suggestions_ > most_hints) {
    return nullptr;
  }
  if (name == defining_ && !is_type)
    return names_.intern("a `val` cannot mention itself; a `def` with a result type can");
  if (*name == "self" && std::ranges::any_of(scopes_.braces, &Braces::has_this))
    return names_.intern("the object's own name is `this`");
  for (auto [words, advice] : foreign) {
    if (words.find(" " + *name + " ") != std::string_view::npos) return names_.intern(advice);
  }
  if (std::string_view path = library_that_defines(*name); !path.empty())
    return names_.intern("it is in the standard library: " + quote("import \"" + std::string(path) + "\""));
  if (!library_source("std/" + *name).empty())
    return names_.intern(quote("import \"std/" + *name + "\"") +
                         " brings in that file's own names, which take no prefix");

  std::vector<Name> candidates;
  for (auto at = scopes_.bindings.rbegin(); at != scopes_.bindings.rend() && candidates.size() < most_candidates;
       ++at) {
    if ((at->space == Space::type) == is_type) candidates.push_back(at->name);
  }
  std::size_t bound = candidates.size();
  for (auto at = scopes_.braces.rbegin(); at != scopes_.braces.rend() && candidates.size() < 2 * most_candidates; ++at)
    candidates.insert(candidates.end(), at->labels.begin(), at->labels.end());
  for (const char* word : {"Top", "Bot", "Bool", "Int", "String", "Unit", "Any", "Nothing", "Boolean", "List", "Option",
                           "true", "false", "unit"})
    candidates.push_back(names_.intern(word));
  candidates.erase(std::remove_if(candidates.begin() + static_cast<std::ptrdiff_t>(bound), candidates.end(),
                                  [&](Name other) { return unicode::starts_upper(*other) != is_type; }),
                   candidates.end());
  std::ranges::sort(candidates, [](Name a, Name b) { return *a < *b; });
  // One letter is no near spelling of another.
  Name likely = unicode::length(*name) > 1 ? nearest(name, candidates) : nullptr;
  return likely != nullptr ? names_.intern("did you mean " + quote(*likely) + "?") : nullptr;
}

}  // namespace f2dot::resolve
