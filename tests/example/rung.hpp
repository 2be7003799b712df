// F<: with sums.
#pragma once

#include "calculi/fsub/rung.hpp"

namespace f2dot {

struct Sum {
  Type left, right;
  F2DOT_FORM(Sum, "Sum S T", left, right)
};

/// `other` is the side of the sum that the content does not have.
struct Inl {
  Type other;
  Term content;
  F2DOT_FORM(Inl, "inl [T] t", other, content)
};

struct Inr {
  Type other;
  Term content;
  F2DOT_FORM(Inr, "inr [S] t", other, content)
};

struct Case {
  Term subject;
  const Variable* x;
  Term left;
  const Variable* y;
  Term right;
  F2DOT_FORM(Case, "case t of inl x => t | inr y => t", subject, x, left, y, right)
};

template <class Side>
struct Tagged;
template <class Side>
struct AfterTagged;
struct AfterSubject;

struct Sums : Fsub {
  static constexpr std::string_view name = "sums", summary = "F<: with sums", beside = "fsub";
  static constexpr std::array<std::string_view, 1> builds_on{"fsub"};
  static constexpr std::array<std::string_view, 5> keywords{"Sum", "inl", "inr", "case", "of"};
  using Types = Add<Fsub::Types, Sum>;
  using Terms = Add<Fsub::Terms, Inl, Inr, Case>;
  using Values = Add<Fsub::Values, Tagged<Inl>, Tagged<Inr>>;
  template <class V>
  using Frames = Add<Fsub::Frames<V>, AfterTagged<Inl>, AfterTagged<Inr>, AfterSubject>;
};

// syntax.cpp
F2DOT_RULES(Sums, lower, surface::SumType, surface::Injection, surface::Case);
F2DOT_RULES(Sums, print, Sum, Inl, Inr, Case);

// rules.cpp
namespace rule {
extern const Rule Sum, TInl, TInr, TCase;
}
void add_rules(Sums, RuleSet&);

// typing.cpp
F2DOT_RULES(Sums, relate, Sum);
F2DOT_RULES(Sums, type_of, Inl, Inr, Case);

// reduction.cpp
F2DOT_RULES(Sums, operand, Inl, Inr, Case);
F2DOT_RULES(Sums, reduce, Inl, Inr, Case);
F2DOT_RULES(Sums, show, Inl, Inr);
namespace why {
inline constexpr std::string_view not_tagged = "the value is no `inl` or `inr`";
}

// generator.cpp
void teach(Sums, Generator&);

}  // namespace f2dot
