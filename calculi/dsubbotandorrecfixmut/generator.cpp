#include "common/fuzz/generator.hpp"
#include "calculi/dsubbotandorrecfixmut/rung.hpp"

namespace f2dot {
namespace {

Sort reference_sort(Generator& g, const Sort& content) {
  auto use = [&g, content](const std::string& t) {
    return content->use(
        fill("(let $1: Ref $2 = $3 in ($1 := $4; $1!))", {g.name("r"), content->text, t, g.term(content)}));
  };
  auto alike = [&g, content] { return reference_sort(g, g.same(content)); };
  return sort({fill("(Ref $1)", {content->text}), [&g, content] { return fill("(ref $1)", {g.exactly(content)}); }, use,
               alike, alike});
}

}  // namespace

void teach_references(Generator& g) {
  g.types.emplace_back([&g] { return reference_sort(g, g.type()); });
  // Written through one name and read through another, whose type is only equivalent.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort seen = g.same(t);
    return fill("(let $1 = ref $2 in let $3: Ref ($4 & Top) = $1 in ($3 := $5; $1!))",
                {g.name("r"), g.exactly(t), g.name("r"), seen->text, g.term(seen)});
  });
}

void teach(Mut, Generator& g) {
  teach(Fix{}, g);
  teach_references(g);
}

}  // namespace f2dot
