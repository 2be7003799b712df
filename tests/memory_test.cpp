// The packed form of values, and what the collector keeps.
#include "common/base/stack.hpp"
#include "common/run/heap.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

constexpr std::array collected{EngineKind::definitional, EngineKind::machine};

// How many cells the heap has grown to, once the program has run.
std::size_t cells_for(const char* name, const std::string& program, EngineKind engine) {
  Session session(rung(name), {.engine = engine});
  Transcript heard;
  REQUIRE_MESSAGE(session.check("test", program, heard) == Status::success, output(name, program));
  REQUIRE(session.run(heard) == Status::success);
  return session.engine().cells();
}

}  // namespace

TEST_CASE("a constant keeps all of its bits in the packed form") {
  std::string text = "text";
  for (Constant constant :
       std::initializer_list<Constant>{INT64_MIN, Int{-1}, Int{5'000'000'000}, Bool::yes, Unit::unit, &text})
    CHECK(Packed<Constant>::of(constant).unpacked() == constant);
  for (EngineKind engine : collected) expect("stlc+", "(λx:Int. x) 5000000000", "5000000000", {.engine = engine});
}

TEST_CASE("the heap frees cycles, and keeps what the stack can reach") {
  Heap heap;
  heap.roots = [](Heap::Scan) {};
  deep([&] {
    const Cell* kept = nullptr;
    for (std::uint64_t i = 0; i < 1'000'000; ++i) {
      const Cell* cell = heap.make(nullptr, kept, {0, i});
      if (i % 1000 == 0) {
        kept = cell;
      } else {
        Heap::overwrite(cell, {0, to_word(cell)});
      }
    }
    for (std::uint64_t i = 1000; i-- > 0; kept = kept->parent) REQUIRE(kept->value.content == i * 1000);
  });
  CHECK(heap.capacity() < 50'000);
}

// Each of 2^17 steps makes a value where the one before is in scope, and drops the one before.
TEST_CASE("a value keeps only the bindings that it can use") {
  for (auto [name, made] : std::initializer_list<std::pair<const char*, const char*>>{
           {"dsubbotandorrecfix dot", "λx:Int. x"},
           {"dsubbotandorrecfix dot", "{Type = Int}"},
           {"dsubbotandorrecfix dot", "(λo:{Type}. {Type = o.Type}) {Type = Int}"},
           {"dsubbotandorrecfix dot", "let t = {Type = Int} in (λo:Top. {Type = t.Type}) old"},
           {"dsubbotandorrecfix dot", "{a = (λo:Top. 1) old}"},
           {"dsubbotandorrecfix dot", "μf:Int -> Int. λx:Int. f x"},
           {"dsubbotandorrecfixmut", "ref ((λo:Top. 1) old)"},
           {"dot", "new {z => def again(): Top = z}"},
       }) {
    std::string program = "def go(old: Top)(k: Int): Top = if k == 0 then " + std::string(made) +
                          " else go (go old (k - 1)) (k - 1)\nval last = go 0 17";
    for (const Calculus* calculus : rungs(name)) {
      for (EngineKind engine : collected)
        CHECK_MESSAGE(cells_for(std::string(calculus->name).c_str(), program, engine) < 100'000, program);
    }
  }
}

TEST_CASE("generic code keeps no list that it has dropped") {
  std::string program =
      "import \"std/list\"\n"
      "def go(xs: List[Int], k: Int): List[Int] =\n"
      "  if (k == 0) xs.map[Int]((x: Int) => x + 1) else go(go(xs, k - 1), k - 1)\n"
      "go(range(0, 100), 10).head";
  for (EngineKind engine : collected) CHECK(cells_for("dot", program, engine) < 100'000);
}

TEST_CASE("the monitor and dynamic queries see what only types mention, however often the heap is collected") {
  std::string program =
      "def box(t: {Type})(u: Top): {Type} = {Type = t.Type -> t.Type}; val a = box {Type = Int} (λx:Int. x)\n"
      "val b = box a a; query dynamic b.Type <: (Int -> Int) -> Int -> Int; query dynamic b.Type <: Int";
  for (EngineKind engine : collected) {
    for (Monitoring monitoring : {Monitoring::none, Monitoring::all})
      expect("dsub+", program, "yes no", {.engine = engine, .monitoring = monitoring, .collects_always = true});
  }
}

}  // namespace f2dot::test
