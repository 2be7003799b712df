// Files as people save them, and the stated limits.
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (char16_t unit : text) {
    std::array halves{static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
    bytes += {halves.at(big_endian ? 1 : 0), halves.at(big_endian ? 0 : 1)};
  }
  return bytes;
}

}  // namespace

TEST_CASE("marks, encodings, line ends and spaces change nothing") {
  std::string plain = output("stlc", "val f = λx:Int. x\nf 1\n f true\n");
  CHECK_HAS(plain, "test:2:1:");
  for (const std::string& saved : std::vector<std::string>{
           "\xEF\xBB\xBFval f = λx:Int. x\nf 1\n f true\n", "val f = λx:Int. x\r\nf 1\r\n f true\r\n",
           "val f = λx:Int. x\rf 1\r f true", "val f = λx:Int. x\nf\u00A01\n\tf true",
           utf16(u"\uFEFFval f = λx:Int. x\r\nf 1\r\n f true", false),
           utf16(u"\uFEFFval f = λx:Int. x\nf 1\n f true", true), utf16(u"val f = λx:Int. x\nf 1\n f true", false)}) {
    CHECK(output("stlc", saved) == plain);
  }
}

TEST_CASE("names may be in any script") {
  expect("f+", "val größe = 1; val 数 = 2; (ΛΩ. λω':Ω. ω') [Int] (größe + 数)", "3");
}

TEST_CASE("what is not text, or only looks like f2dot, is named") {
  CHECK_HAS(output("stlc", "1\n\"caf\xE9\""), "test:2:5: error: this file is not UTF-8");
  CHECK_HAS(output("stlc", "“a”"), "(U+201C) is a curly quote; type `\"` instead");
  CHECK_HAS(output("stlc", "1 − 2"), "type `-` instead");
  CHECK_HAS(output("stlc", "deﬁne"), "type `fi` instead");
  for (const std::string& broken : {std::string("1 \0 2", 5), utf16(u"\uFEFF\xD800", false), std::string("\xFF\xFEx"),
                                    std::string("/*"), std::string("\"\\"), std::string("9223372036854775808")}) {
    expect("dot", broken, "unreadable");
  }
}

TEST_CASE("10,000 levels of nesting work, and one more is refused") {
  auto parentheses = [](std::size_t n) { return repeat("(", n) + "1" + repeat(")", n); };
  expect("stlc dot", parentheses(10'000), "1");
  expect("stlc dot", parentheses(10'001), "unreadable");
  expect("stlc dot", repeat("λx:Int. ", 10'000) + "x", "<fun>");
  expect("stlc dot", repeat("λx:Int. ", 10'001) + "x", "unreadable");
  expect("stlc dot", repeat("let x = 1 in ", 10'000) + "x", "1");
  expect("fsub dot", "query " + repeat("Top -> ", 9999) + "Int <: " + repeat("Int -> ", 9999) + "Top", "yes");
  expect("dsubbotandorrec dot", repeat("{a = ", 9999) + "1" + repeat("}", 9999) + repeat(".a", 9999), "1");
  expect("stlc dot", "(" + repeat("λx:Int. ", 9000) + "x : " + repeat("Int -> ", 9000) + "Bool)", "rejected");
}

TEST_CASE("a long flat list is not nesting") {
  expect("stlc dot", "0" + repeat(" + 1", 50'000), "50000");
  expect("stlc dot", "(" + repeat("1; ", 50'000) + "2)", "2", {.verify = true});
  expect("dot", "query " + repeat("Int & ", 50'000) + "Bool <: " + repeat("Unit | ", 50'000) + "Bool", "yes");
}

TEST_CASE("a source past 64 MiB is refused") {
  CHECK_HAS(output("stlc", std::string(source_limit + 1, ' ')), "limit of 64 MiB");
}

TEST_CASE("a message about a huge line, name or type is short") {
  CHECK(output("stlc", repeat("1 + ", 20'000) + repeat("x", 20'000) + repeat(" + 1", 20'000)).size() < 1000);
  std::string doubling = "val d = ΛX. λx:X. λf:X -> X -> X. 1\n(" + repeat("(ΛA. ", 40) + "λx:A. x" +
                         repeat(") [A -> A]", 39) + ") [Int] : Int)";
  std::string text = output("f", doubling);
  CHECK_HAS(text, "expected `Int`");
  CHECK(text.size() < 2000);
}

}  // namespace f2dot::test
