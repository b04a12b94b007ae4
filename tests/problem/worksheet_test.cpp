#include "catalog/catalog.hpp"
#include "check/check.hpp"
#include "problem/practice/worksheet.hpp"
#include "problem/reader.hpp"
#include "problem/worked/writing.hpp"
#include "support/command_line.hpp"
#include "support/testing.hpp"

#include <nlohmann/json.hpp>

namespace rasterscope {

TEST_CASE("every fresh question reads back as its problem and its worked solution checks in every number") {
    for (const Algorithm& algorithm : catalog())
        for (const FreshProblem& fresh : Worksheet({&algorithm}, 6, 7).problems) {
            INFO(fresh.wording);
            CHECK(spelling_of(read_question(fresh.wording).question) == spelling_of(fresh.question));
            if (!can_be_checked(algorithm))
                continue;
            const Exercise exercise(fresh.question);
            const WorkedSolution working =
                working_of(fresh.question, *exercise.trace, Show(exercise.trace->notation));
            for (const TableFormat format : {TableFormat::table, TableFormat::markdown, TableFormat::latex}) {
                const Finding finding = check_answer(exercise, written(working, format));
                CHECK(finding.verdict == Finding::Verdict::right);
                CHECK(finding.unchecked.empty());
            }
        }
}

TEST_CASE("a sheet has the cases that examiners like") {
    std::map<std::string_view, Question> lines;
    for (const FreshProblem& fresh : Worksheet({&algorithm_named("bresenham-line")}, 6, 1).problems)
        lines.emplace(fresh.kind, fresh.question);
    const auto run_of = [&](std::string_view kind) {
        return lines.at(kind).points("points")[1] - lines.at(kind).points("points")[0];
    };
    CHECK(run_of("steep").y > run_of("steep").x);
    CHECK(run_of("a negative slope").x * run_of("a negative slope").y < 0);
    CHECK(with_words(" " + column_text(trace_of(lines.at("a tie")), "d") + " ", " 0 ") == " 0 ");

    std::map<std::string_view, std::string> actions;
    for (const FreshProblem& fresh : Worksheet({&algorithm_named("cohen-sutherland")}, 5, 1).problems)
        actions[fresh.kind] = column_text(trace_of(fresh.question), "action");
    CHECK(with_words(actions.at("two cuts"), "cut P1") == "cut P1");
    CHECK(with_words(actions.at("two cuts"), "cut P2") == "cut P2");
    CHECK(actions.at("a rejection that needs a cut").starts_with("cut"));
    CHECK(actions.at("a rejection that needs a cut").ends_with("reject"));
    CHECK(actions.at("a rejection at once") == "reject");
}

TEST_CASE("a seed gives the same sheet on every platform and no problem comes twice") {
    const auto problems_of = [](const std::string& words) {
        std::vector<std::string> problems;
        const nlohmann::json sheet = nlohmann::json::parse(run_line("worksheet --format json " + words).out);
        for (const nlohmann::json& one : sheet["problems"])
            problems.push_back(one["problem"]);
        return problems;
    };
    CHECK(join(problems_of("bresenham-line liang-barsky sutherland-hodgman --count 3 --seed 1"), "\n") ==
          "bresenham-line 8,16 15,10\nliang-barsky 2,14 14,8 --window 3,2,8,7\nsutherland-hodgman 4,0 12,6 "
          "3,6 --window 2,3,8,8");
    CHECK(problems_of("dda-line --seed 1") != problems_of("dda-line --seed 2"));
    const std::vector<std::string> many = problems_of("midpoint-circle --count 60 --seed 3");
    CHECK(std::set(many.begin(), many.end()).size() == 60);
}

TEST_CASE("a sheet has all its problems before its key and says what is wrong with a request") {
    const std::string markdown = run_line("worksheet dda-line --count 2 --seed 4").out;
    CHECK(markdown.find("\n2. Find") < markdown.find("# Key"));
    CHECK(markdown.find("# Key") < markdown.find("## Question 1. DDA"));
    const std::string latex = run_line("worksheet dda-line --count 2 --seed 4 --format latex").out;
    CHECK(latex.find("\\begin{document}") == latex.rfind("\\begin{document}"));
    CHECK(latex.ends_with("\\end{document}\n"));
    for (const auto& [words, cause] : {std::pair{"", "needs an algorithm"},
                                       {"dda-lin", "dda-line"},
                                       {"dda-line --count 0", "from 1 to 500"},
                                       {"dda-line --seed x", "--seed"},
                                       {"dda-line wu-line --count 1", "too few"},
                                       {"dda-line --format csv", "markdown"}}) {
        const Outcome outcome = run_line(fmt::format("worksheet {}", words));
        CHECK(outcome.status == 2);
        CHECK(with_words(outcome.errors, cause) == cause);
    }
}

} // namespace rasterscope
