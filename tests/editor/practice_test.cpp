#include "catalog/catalog.hpp"
#include "editor/practice.hpp"
#include "problem/practice/fresh_problems.hpp"
#include "problem/reader.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

struct Drill {
    explicit Drill(Question question) {
        editor.pose(std::move(question));
        stepper.follow(editor);
        practice.start(stepper);
    }
    explicit Drill(std::string_view problem) : Drill(read_question(problem).question) {}

    std::string answer(std::string_view text) {
        practice.answer(stepper, text);
        return practice.prompt();
    }
    /// What it takes to answer all the rest.
    std::string all_answers() {
        std::vector<std::string> answers;
        while (const Ask* ask = practice.ask()) {
            answers.push_back(ask->answer);
            if (!answer(answers.back()).starts_with("Yes"))
                return "refused: " + practice.prompt();
        }
        return join(answers, "; ");
    }

    Editor editor;
    Stepper stepper;
    Practice practice;
};

} // namespace

TEST_CASE("in practice a wrong try gets a hint and the next gets the answer") {
    Drill drill("bresenham-line 2,3 5,5");
    drill.practice.point_at(drill.stepper, {2, 3});
    CHECK(drill.practice.prompt() == "Yes, (2, 3).  What is the decision value d at (2, 3)?");
    CHECK(drill.stepper.position() == 0U);
    CHECK(drill.answer("what") == "Type a number.  What is the decision value d at (2, 3)?");
    CHECK(drill.answer("4").starts_with("Not 4. Hint: Work out d = 2·2 − 3.  What"));
    CHECK(drill.answer("5").starts_with("Not 5. d = 2·2 − 3 = 1.  What"));
    CHECK(drill.answer("d = 4 - 3 = 1") == "Yes, 1.  Which pixel is lit next?");
    CHECK(drill.stepper.position() == 1U);

    drill.practice.point_at(drill.stepper, {3, 3});
    CHECK(drill.practice.prompt().find("(3, 4)") == std::string::npos);
    drill.practice.point_at(drill.stepper, {4, 5});
    CHECK(drill.practice.marks().size() == 2);
    CHECK(drill.practice.prompt().starts_with("Not (4, 5). d = 1 is above 0, so x and y both step: (3, 4)."));
    drill.practice.give_up(drill.stepper);
    CHECK(drill.all_answers() == "-1; (4, 4); 3; (5, 5)");
    CHECK(drill.practice.prompt().ends_with("That is all. You had 5 of 7 right at the first try."));
}

TEST_CASE("practice asks for what each kind of step decides") {
    CHECK(Drill("cohen-sutherland -4,2 -1,7 --window -3,1,2,6").all_answers() ==
          "0001; 1000; cut; left; (-3, 11/3); 0000; cut; top; (-8/5, 6); 0000; accept");
    CHECK(Drill("liang-barsky -2,1 2,1 --window 0,0,4,4").all_answers() ==
          "-4; -2; 1/2; entering; 4; 6; 3/2; leaving; 0; 1; 0; 3; (0, 1); (2, 1)");
    CHECK(Drill("sutherland-hodgman 0,0 4,0 0,4 --window 1,-1,5,5")
              .all_answers()
              .starts_with("out to out; out to in; (1, 0), (4, 0); in to out; (1, 3)"));
    Drill dda("dda-line 0,0 3,1");
    dda.answer("0,0");
    CHECK(dda.answer("0,33").starts_with("Yes, 1/3."));
}

TEST_CASE("every algorithm can be practised to its end") {
    FreshProblems supply(5);
    for (const Algorithm& algorithm : catalog())
        for (int round = 0; round < 3; ++round) {
            const FreshProblem fresh = supply.next(algorithm);
            INFO(fresh.wording);
            Drill drill(fresh.question);
            REQUIRE(drill.practice.ask() != nullptr);
            CHECK_FALSE(drill.practice.ask()->hint.empty());
            CHECK_FALSE(drill.all_answers().starts_with("refused"));
            CHECK(drill.stepper.position() == drill.stepper.size());
        }
}

} // namespace rasterscope
