#include "check/check.hpp"
#include "check/reading/decimal_commas.hpp"
#include "problem/reader.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

/// A right answer with one slip marked in it, as `[[right|wrong]]`.
struct WriteUp {
    std::string_view problem;
    std::string_view text;

    Finding checked(bool with_slip) const {
        const std::size_t open = text.find("[[");
        const std::size_t bar = text.find('|', open);
        const std::size_t close = text.find("]]", bar);
        const std::string_view number =
            with_slip ? text.substr(bar + 1, close - bar - 1) : text.substr(open + 2, bar - open - 2);
        return check_answer(Exercise(read_question(std::string(problem)).question),
                            fmt::format("{}{}{}", text.substr(0, open), number, text.substr(close + 2)));
    }
    std::size_t slip_line() const {
        return 1 + std::count(text.begin(), text.begin() + text.find("[["), '\n');
    }
};

void check_slip_is_placed(const WriteUp& write_up) {
    INFO(write_up.problem << "\n" << write_up.text);
    CHECK(write_up.checked(false).verdict == Finding::Verdict::right);
    const Finding wrong = write_up.checked(true);
    CHECK(wrong.verdict != Finding::Verdict::right);
    CHECK(wrong.mismatch.value_or(Mismatch()).line == write_up.slip_line());
}

constexpr std::string_view short_line = "bresenham-line 2,3 7,5";           // d: -1 3 -3 1 -5 -1
constexpr std::string_view small_circle = "midpoint-circle 0,0 --radius 5"; // d: -4 -1 4 3
constexpr std::string_view cut_by_codes = "cohen-sutherland -4,2 -1,7 --window -3,1,2,6";
constexpr std::string_view cut_by_t = "liang-barsky 0,0 10,5 --window 2,0,8,3"; // t: 0.2 to 0.6

} // namespace

TEST_CASE("what a program prints or calls is read as rows and points") {
    for (const std::string_view text :
         {"(2,3,-1)\n(3,3,3)\n(4,4,[[-3|-2]])\n(5,4,1)\n(6,5,-5)\n(7,5,-1)",
          "out: (0, 2, 3, -1), (1, 3, 3, 3), (2, 4, 4, -3)\n(3, 5, [[4|5]], 1), (4, 6, 5, -5), (5, 7, 5, -1)",
          "put(2,3,15);\nput(3,3,15);\nput(4,[[4|3]],15);\nput(5,4,15);\nput(6,5,15);\nput(7,5,15);",
          "put(2,3,RED);\nput(3,3,RED);\nput(4,[[4|3]],RED);\nput(5,4,RED);\nput(6,5,RED);\nput(7,5,RED);",
          "<2, 3> <3, 3> <4, 4>\n<5, [[4|6]]> <6, 5> <7, 5>",
          "plot 2;3 and 3;3 and 4;4\nplot 5;[[4|6]] and 6;5 and 7;5",
          "put(2,3)\nput(3,3); d += 4\nput(4,4); d -= 6\nput(5,[[4|6]]); d += 4\nput(6,5); d -= 6\nput(7,5)"})
        check_slip_is_placed({short_line, text});
    check_slip_is_placed({cut_by_t, "line(2, 1, 6, [[3|4]])"});
    check_slip_is_placed({cut_by_codes, "A = 0b0001\nB = 0b[[1000|1010]]\n(-3, 3.67) to (-1.6, 6)"});
}

TEST_CASE("a text shows whether its commas are decimal") {
    for (const std::string_view text : {"(1,5; 2)", "(2|-0,5) and (-0,5)", "p = 9 + 6,25", "2,5 * 3"})
        CHECK(has_decimal_commas(text));
    for (const std::string_view text : {"", "4,9", "(2,3) + (1,1)", "(2+1,3)", "0,2,3 + 1", "(1,2) 1,5 + 2"})
        CHECK_FALSE(has_decimal_commas(text));
    check_slip_is_placed({cut_by_codes, "x = -1 + (-0,6) = -1,6\n(-3; 3,67) bis ([[-1,6|-2,6]]; 6)"});
}

TEST_CASE("algebra and remarks round the numbers are no slips") {
    for (const WriteUp& write_up : std::vector<WriteUp>{
             {small_circle, "(0,5) (1,5) (2,5) (3,4)\np3 = 4+2(3)+1-2(4)\n= [[3|5]]"},
             {small_circle,
              "Centre (h,k) = (0,0)\nx y p\n0 5 -4\n1 5 -1\n2 5 [[4|5]]\n3 4 3\np = 0 counts as positive"},
             {short_line, "Step 3 ≈ 4 minutes\n(2,3) (3,3) (4,4) (5,[[4|6]]) (6,5) (7,5)"},
             {short_line,
              "change in x: 5\nconst2 = 2(|dy| - |dx|) = [[-6|-4]]\n(2,3) (3,3) (4,4) (5,4) (6,5) (7,5)"},
             {cut_by_t, "x = 0 + 10t for t in [0,1]\nfrom (2, 1) to (6, [[3|4]])"},
             {cut_by_t, "(p,q): (-10, -2), (10, 8), (-5, 0), (5, 3)\nfrom (2, 1) to (6, [[3|4]])"},
             {cut_by_codes, "L = -3, R = 2, B = 1, T = 6\n(-3, 3.67) to (-1.6, [[6|5]])"},
             {cut_by_codes, "C1 = 0001 for (-4, 2) and C2 = 1000\n(-3, 3.67) to (-1.6, [[6|5]])"},
             {"cohen-sutherland 0,5 4,11 --window 3,1,9,7",
              "(0,5) is [[0001|0011]], (4,11) is 1000\n(3,9.5) is 1000, (4,11) is 1000\nA & B = 1000, "
              "rejected"},
             {"sutherland-hodgman 0,0 4,0 0,4 --window 1,1,5,5",
              "(4,0)-(0,4) is cut at y = 3\n(1,1) (3,1) (1,[[3|4]])"}})
        check_slip_is_placed(write_up);
}

TEST_CASE("a heading may have a number and a table of stages may count its rows") {
    check_slip_is_placed({cut_by_codes,
                          "End 1 | Code | End 2 | Code | AND\n(-4,2) | 0001 | (-1,7) | 1000 | 0000\n"
                          "(-3,3.67) | [[0000|0010]] | (-1,7) | 1000 | 0000\n"
                          "(-3,3.67) | 0000 | (-1.6,6) | 0000 | 0000"});
    check_slip_is_placed(
        {cut_by_codes,
         "End 1     Code  End 2     Code  AND\n(-4,2)    0001  (-1,7)    1000  0000\n"
         "(-3,3.67)  [[0000|0010]]  (-1,7)  1000  0000\n(-3,3.67)  0000  (-1.6,6)  0000  0000"});
    check_slip_is_placed({"sutherland-hodgman 0,0 4,0 0,4 --window 1,1,5,5",
                          "| # | Input | Left | Bottom |\n| 1 | (0,0) | (1,0) | (1,1) |\n"
                          "| 2 | (4,0) | (4,0) | (3,[[1|2]]) |\n| 3 | (0,4) | (1,3) | (1,3) |"});
}

TEST_CASE("a number among cells of words is no heading") {
    const WriteUp write_up{short_line,
                           "(2,3) (3,3) (4,4) (5,4) (6,5) (7,5)\nshallow | rising | easy | took [[45|4]]"};
    CHECK(write_up.checked(true).unchecked.size() == 1);
}

TEST_CASE("a slip outside the table is found and not only listed") {
    for (const WriteUp& write_up :
         std::vector<WriteUp>{{small_circle, "We begin at ([[0|-1]], 5).\np x y\n-4 1 5\n-1 2 5\n4 3 4"},
                              {short_line, "(2,3) (3,3) (4,4) (5,4) (6,5) (7,5)\nLast pixel: (7, [[5|7]])"},
                              {short_line, "dx [[5|6]]\n(2,3) (3,3) (4,4) (5,4) (6,5) (7,5)"},
                              {"dda-line 0,0 4,3", "y1 = 0.75 ≈ [[1|3]]\n(0,0) (1,1) (2,2) (3,2) (4,3)"},
                              {cut_by_t, "t2 = min(1, 0.8, 0.6) = [[0.6|1]]\nfrom (2, 1) to (6, 3)"},
                              {cut_by_t, "Left: p = -10, q = [[-2|-4]]. It enters.\nfrom (2, 1) to (6, 3)"},
                              {"liang-barsky 1,3 9,3 --window 2,0,8,7",
                               "Top: p = 0, q = [[4|6]]. Parallel.\n(2, 3) to (8, 3)"}})
        check_slip_is_placed(write_up);
}

TEST_CASE("a slip that gives another true value is listed") {
    for (const WriteUp& write_up : std::vector<WriteUp>{
             {cut_by_codes, "Bit 1 = above, bit 4 = left\n\nA = [[0001|0000]]\nB = 1000\nA AND B = "
                            "0000\n(-3, 3.67) to (-1.6, 6)"},
             {"liang-barsky 3,4 7,6 --window 1,2,9,8", "p q t\n-4 2 -0.5\n4 6 1.5\n-2 2 -1\n2 4 2\nt0 = 0 "
                                                       "and t1 = [[1|0]], so (3,4) to (7,6) is visible"},
             {"midpoint-ellipse 0,0 --radius 4,3",
              "First point (0,[[3|0]]).\nx y p\n0 3 -35\n1 3 -8\n2 3 37\n3 2 36\n4 1 38.25\n4 0"}}) {
        INFO(write_up.text);
        CHECK(write_up.checked(false).verdict == Finding::Verdict::right);
        const Finding wrong = write_up.checked(true);
        const std::size_t slip_line = write_up.slip_line();
        CHECK((wrong.mismatch.value_or(Mismatch()).line == slip_line ||
               std::any_of(wrong.unchecked.begin(), wrong.unchecked.end(),
                           [&](const Unchecked& one) { return one.line == slip_line; })));
    }
}

TEST_CASE("a slip is placed in a write-up of a transform or a curve or a surface") {
    constexpr std::string_view mirrored = "transform 1,1 4,1 2,5 --do 'reflect x-axis'";
    for (const WriteUp write_up : std::initializer_list<WriteUp>{
             {mirrored, "A' = (1,-1)\nB' = [[(4,-1)|(2,-5)]]\nC' = (2,-5)"},
             {mirrored, "A(1,1), B(4,1), C(2,5)\nA' = (1,-1)\nB' = (4,[[-1|1]])\nC' = (2,-5)"},
             {"transform -1,0 0,-2 1,0 0,2 --do 'reflect y=x+2'",
              "P' = (-2, 1), Q' = [[(-4, 2)|(-2, 3)]], R' = (-2, 3), S' = (0, 2)"},
             {"transform 0,0 1,0 0,1 --do 'translate 3,-2; rotate 90; scale 2'",
              "T = [1 0 3; 0 1 -2; 0 0 1]\nR = [0 -1 0; 1 0 0; 0 0 1]\nS = [2 0 0; 0 2 0; 0 0 1]\nM = S.R.T "
              "=\n[0 -2 [[4|-4]]]\n[2  0 6]\n[0  0 1]"},
             {"transform-3d 3,2,4 3,2,8 --do 'project perspective -2'",
              "w = 1 + z/2\nA: [3 2 0 3] -> A' = (1, 0.67)\nB: [3 2 0 5] -> B' = (0.6, [[0.4|0.5]])"},
             {"illumination --normal 0,1,0 --light 3,4,0 --diffuse 0.75 --source 100", "I = [[60|65]]"},
             {"hermite-curve 1,1 6,5 --tangents '0,4 4,0' --t 0.5",
              "P = 0.5(1,1) + 0.5(6,5) + 0.125(0,4) - 0.125(4,0) = ([[3|4]], 3.5)"},
             {"transform 2,1 --rotate 45", "P' = (√2/2, [[3|5]]√2/2)"},
             {"transform-3d 2,3,5 1,1,0 --do 'project perspective 10'", "A' = (4, [[6|7]])\nB' = (1, 1)"},
             {"hermite-curve 0,0 4,0 --tangents '1,3 1,-3' --t 0.25",
              "h1 = 27/32, h2 = 5/32\nh3 = [[9|7]]/64, h4 = -3/64\nP = (23/32, 9/16)"},
             {"back-face 0,0,1 2,0,1 0,3,1 --eye 1,1,9", "N = (0, 0, 6)\nso it is [[|not ]]visible"},
             {"illumination --normal 0,0,1 --light 3,0,4 --ambient 0.1 --diffuse 0.5",
              "N·L = 0.8\nI = [[0.5|0.6]]"}})
        check_slip_is_placed(write_up);
}

} // namespace rasterscope
