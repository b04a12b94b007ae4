#include "catalog/catalog.hpp"
#include "check/exercise.hpp"
#include "problem/description.hpp"
#include "support/command_line.hpp"
#include "support/testing.hpp"

#include <nlohmann/json.hpp>

namespace rasterscope {
namespace {

Outcome check(const std::string& problem, std::string_view answer, const std::string& flags = "") {
    const Scratch scratch;
    return run_line(
        fmt::format("check {} --answer {} {}", problem, scratch.write("answer.txt", answer), flags));
}

nlohmann::json finding(const std::string& problem, std::string_view answer) {
    const Outcome outcome = check(problem, answer, "--format json");
    INFO(outcome.errors);
    REQUIRE(outcome.status < 2);
    nlohmann::json found = nlohmann::json::parse(outcome.out);
    CHECK((outcome.status == 0) == (found["verdict"] == "right"));
    return found;
}

/// The verdict and the conventions, or the place of the first difference.
std::string gist(const std::string& problem, std::string_view answer) {
    const nlohmann::json found = finding(problem, answer);
    const nlohmann::json& at = found["difference"];
    if (found["verdict"] == "different")
        return fmt::format("row {} {} {}", at["row"].dump(), at["column"].dump(), at["expected"].dump());
    return found["verdict"].get<std::string>() +
           (found["conventions"].empty() ? "" : " " + found["conventions"].dump());
}

constexpr const char* line = "bresenham-line 2,3 7,5"; // d: -1 3 -3 1 -5 -1
constexpr const char* clip = " -4,2 -1,7 --window -3,1,2,6";

} // namespace

TEST_CASE("an answer reads the same however it was saved") {
    const char* const from_spreadsheet =
        "\xef\xbb\xbfLab 2: line from (2,3) to (7,5);;\r\n;;\r\n"
        "X;Y;Pk;\r\n2;3;−1;\r\n3;3;3,0\r\n;;\r\n4;4;–3\r\n5;4;+1\r\n6;5;-5\r\n7;5;\r\n";
    const char* const markdown =
        "| **Step** | $p_k$ | Pixel |\n|:--|--:|---|\n| 1 | -1 | (2, 3) |\n"
        "| 2 | 3 | (3,3) |\n| 3 | -3 | 4,4 |\n|4|1|(5, 4)|\n|5|-5|(6,5)|\n|6|-|(7,5)|";
    const char* const with_working = "k,\"(x, y)\",d\n0,\"(2, 3)\",-1\n1,\"(3, 3)\",-1 + 4 = 3\n"
                                     "2,(4,4),-3 < 0\n3,(5,4),1\n4,(6,5),-5\n5,(7,5),-1";
    for (const std::string_view answer :
         {"k,x,y,d\n0,2,3,-1\n1,3,3,3\n2,4,4,-3\n3,5,4,1\n4,6,5,-5\n5,7,5,-1\n", from_spreadsheet, markdown,
          "dx = 5, dy = 2\nx y e\n2 3 -1\n3 3 3\n4 4 -3\n5 4 1\n6 5 -5\n7 5\n",
          "0\t2\t3\t-1\n1\t3\t3\t3\n2\t4\t4\t-3\n3\t5\t4\t1\n4\t6\t5\t-5\n5\t7\t5\t-1", with_working,
          "0 2,3 -1\n1 3,3 3\n2 4,4 -3\n3 5,4 1\n4 6,5 -5\n5 7,5 -1",
          ",x,y\n,2,3\n,3,3\n,4,4\n,5,4\n,6,5\n,7,5", "x 2 3 4 5 6 7\ny 3 3 4 4 5 5\np -1 3 -3 1 -5 -1",
          "(2,3) (3,3) (4,4)\n(5,4), (6,5), (7,5)", "2,3 3,3 4,4 5,4 6,5 7,5",
          "[[2, 3], [3, 3], [4, 4], [5, 4], [6, 5], [7, 5]]",
          "Pixels:\n1. (2, 3)\n2. (3, 3)\n3. (4, 4)\n4. (5, 4)\n5. (6, 5)\n6. (7, 5)",
          "2 3\n3 3\n4 4\n5 4\n6 5\n7 5",
          "# Saved 2017-06-25\nx,y,p\n2,3,(1)\n3,3,3\n4,4,3-\n5,4,1\n6,5,(5)\n7,5,(1)"}) {
        INFO(answer);
        CHECK(gist(line, answer) == "right");
        // And it is really read: for a line that ends higher, it is wrong.
        CHECK(gist("bresenham-line 2,3 7,6", answer).starts_with("row "));
    }
    CHECK(gist("dda-line 0,0 0,0", std::string("\xff\xfe"
                                               "0\0,\0"
                                               "0\0\r\0\n\0",
                                               12)) == "right");
}

TEST_CASE("each table that trace prints is right and is wrong with a row gone") {
    for (const Algorithm& algorithm : catalog())
        for (const std::string format : {"table", "csv", "markdown", "latex"}) {
            if (!can_be_checked(algorithm))
                continue;
            const std::string problem = fmt::format("{} {}", algorithm.id, example_for(algorithm));
            INFO(problem << " as " << format);
            std::string table = run_line(fmt::format("trace {} --format {}", problem, format)).out;
            CHECK(gist(problem, table) == "right");
            if (format == "csv" && std::count(table.begin(), table.end(), '\n') > 2)
                CHECK(gist(problem, table.erase(table.rfind('\n', table.size() - 2))).starts_with("row "));
        }
}

TEST_CASE("one changed number is found in its own row and column") {
    Dice dice(6);
    for (int round = 0; round < 60; ++round) {
        const Point a = dice.point(12);
        const std::string problem =
            round % 3 == 0 ? fmt::format("midpoint-circle {},{} --radius {}", a.x, a.y, dice.between(6, 30))
                           : fmt::format("bresenham-line {},{} {},{}", a.x, a.y, a.x + dice.between(5, 12),
                                         dice.between(-12, 12));
        const nlohmann::json steps =
            nlohmann::json::parse(run_line("trace " + problem + " --format json").out)["steps"];
        const Coord row = dice.between(0, std::ssize(steps) - 1);
        const std::string column(1, "xyd"[dice.between(0, 2)]);
        std::string answer = "x,y,d\n";
        for (Coord i = 0; i < std::ssize(steps); ++i) {
            nlohmann::json step = steps[i];
            step[column] = step[column].get<Coord>() + (i == row ? 1 : 0);
            answer += fmt::format("{},{},{}\n", step["x"].dump(), step["y"].dump(), step["d"].dump());
        }
        INFO(problem << "\n" << answer);
        CHECK(gist(problem, answer) ==
              fmt::format(R"(row {} "{}" "{}")", row + 1, column, steps[row][column].dump()));
    }
}

TEST_CASE("a difference comes with its rule and its pixel") {
    const Outcome outcome = check(line, "x y d\n2 3 -1\n3 3 3\n4 3 7\n5 4 1");
    CHECK(outcome.status == 1);
    CHECK(outcome.out == "Different from Bresenham line (tie diagonal).\n"
                         "Row 3 (line 4) differs: y is 3, and should be 4.\n"
                         "The rule: d = 3 is above 0, so x and y both step: (4, 4).\n\n"
                         "5 | . . . . # #\n4 | . . ? # . .\n3 | # # x . . .\n  +------------\n    2     5\n"
                         "? should be lit, and x should not.\n");
    CHECK(finding(line, "x y d\n2 3 -1\n3 3 4")["difference"]["rule"] ==
          "d = -1 is below 0, so y stays: (3, 3). Then d += 2·minor.");
    CHECK(gist(line, "3,3 4,4 5,4 6,5 7,5") == R"(row 1 "x" "2")");
    CHECK(gist(line, "2,3 3,3 4,4 5,4 6,5 7,5 8,5") == "row 7 null null");
    CHECK(gist(line, "x,y\n2,3\n3,\n4,4") == R"(row 2 "y" "3")");
}

TEST_CASE("another textbook's convention is named") {
    CHECK(gist("bresenham-line 0,0 4,2", "0,0 1,0 2,1 3,1 4,2") == R"(other-convention {"tie":"straight"})");
    CHECK(gist("bresenham-line 0,0 4,2 --tie straight", "0,0 1,0 2,1 3,1 4,2") == "right");
    CHECK(gist(line, "7,5 6,5 5,4 4,4 3,3 2,3") == R"(other-convention {"direction":"reversed"})");
    CHECK(gist("midpoint-circle 0,0 --radius 3", "x y d\n3 0 -2\n3 1 1\n2 2 2") ==
          R"(other-convention {"start":"right"})");
    CHECK(gist("bresenham-circle 0,0 --radius 3", "x y d\n0 3 -2\n1 3 1\n2 2 2") ==
          R"(other-convention {"algorithm":"midpoint-circle"})");

    CHECK(gist(line, "x,y,p\n2,3,\n3,3,-1\n4,4,3\n5,4,-3\n6,5,1\n7,5,-5") ==
          R"(right {"decision_shift":"-1"})");
    CHECK(gist(line, "Pk Pk+1 Xk+1 Yk+1\n2 3\n-1 3 3 3\n3 -3 4 4\n-3 1 5 4\n1 -5 6 5\n-5 -1 7 5") ==
          R"(right {"decision_shift":"-1"})");
    CHECK(gist("midpoint-circle 5,5 --radius 3", "x y p\n5 8 -1.75\n6 8 1.25\n7 7") ==
          R"(right {"decision":"fractional","origin":"absolute"})");
    const std::string textbook =
        "k  pk  (xk+1, yk+1)  2xk+1\n0  -9  (1, 10)       2\n1  -6  (2, 10)       4\n2  -1  (3, 10)       6\n"
        "3   6  (4, 9)        8\n4  -3  (5, 9)        10\n5   8  (6, 8)        12\n6   5  (7, 7)        14\n";
    CHECK(gist("midpoint-circle 0,0 --radius 10", textbook) ==
          R"(right {"decision_shift":"-1","first_pixel":"omitted"})");
    CHECK(gist("midpoint-circle 0,0 --radius 10",
               std::string(textbook).replace(textbook.find("-3"), 2, "-2")) == R"(row 5 "d" "-3")");
    // A loop that runs while x < y ends one pixel past the diagonal.
    CHECK(gist("midpoint-circle 0,0 --radius 5", "0,5 1,5 2,5 3,4 4,3") == "right");
}

TEST_CASE("a decimal is right if it is rounded as far as it was typed") {
    const auto with = [](std::string_view y) {
        return gist("dda-line 2,3 5,5",
                    fmt::format("x;y;pixel\n2;3;(2,3)\n3;{};(3,4)\n4;4.3;(4,4)\n5;5.00;(5,5)", y));
    };
    for (const std::string_view right :
         {"11/3", "22/6", "3 2/3", "3⅔", "3.7", "3.67", "3,667", "3.6666666666666665"})
        CHECK(with(right) == "right");
    for (const std::string_view wrong : {"3.66", "3.6", "3.80", "4", "10/3"})
        CHECK(with(wrong) == R"x(row 2 "y_real" "11/3 (3.6667)")x");
}

TEST_CASE("a clipper takes what is left or a verdict") {
    for (const std::string id : {"cohen-sutherland", "midpoint-subdivision", "liang-barsky", "cyrus-beck"}) {
        CHECK(gist(id + clip, "The clipped line runs from (-3, 3.67) to (-8/5, 6).") == "right");
        CHECK(gist(id + clip, "x1,y1,x2,y2\n-3,11/3,-1.6,6") == "right");
        CHECK(gist(id + clip, "-1.6 6\n-3 3.667") == R"(other-convention {"direction":"reversed"})");
        CHECK(gist(id + clip, "(-3, 3.67) (-1.5, 6)").starts_with("row 2"));
        CHECK(gist(id + clip, "rejected").starts_with("row 1"));
        CHECK(gist(id + " 9,9 9,20 --window 0,0,5,5", "Rejected") == "right");
    }
    CHECK(gist(std::string("liang-barsky") + clip,
               "k pk qk rk\n1 -3 -1 0.33\n2 3 6 2\n3 -5 1 -0.2\n4 5 3 0.6") == R"(row 4 "q" "4")");
    CHECK(gist(std::string("cohen-sutherland") + clip, "code1,code2\n1,1000\n0,1000\n0,0") == "right");
    CHECK(gist(std::string("cohen-sutherland") + clip, "code1,code2\n1000,0001\n0000,0001\n0000,0000") ==
          R"(other-convention {"outcode_order":"lrbt"})");
    const std::string polygon = "sutherland-hodgman 0,0 4,0 0,4 --window 1,1,5,5";
    CHECK(gist(polygon, "(1,1) (3,1) (1,3) (1,1)") == "right");
    CHECK(gist(polygon, "(1,1) (1,3) (3,1)") == R"(other-convention {"direction":"reversed"})");
    const std::string square = "sutherland-hodgman 4,0 12,6 3,6 --window 2,3,8,8";
    const nlohmann::json bow_tie = finding(square, "(3.5,3) (8,6) (8,3) (3,6)");
    CHECK((bow_tie["verdict"] == "different" && bow_tie["unfinished"] == false));
    CHECK(gist(square, "(3.5,3) (8,3) (3,6)") == R"x(row 3 "the point" "(8, 6)")x");
    CHECK(gist(std::string("cohen-sutherland") + clip,
               "P1 = 0001, P2 = 1000\nAND = 0000, so it is rejected") == R"(row 1 "the verdict" "cut")");
    CHECK(gist("liang-barsky 1,0 13,6 --window 2,3,9,8", "u1=0.4\nu2=2/3\n(7,3) to (9,4)") ==
          R"x(row null "t_enter" "1/2 (0.5)")x");
    CHECK(gist(polygon, "(1,1) (3,1)") == R"x(row 3 "the point" "(1, 3)")x");
    CHECK(gist("point-clip 2,6 --window -3,1,2,6", "inside") == "right");
    CHECK(gist("point-clip 3,6 --window -3,1,2,6", "inside").starts_with("row 1"));
    CHECK(gist("circle-clip 0,0 --radius 5 --window -3,-8,8,4", "(-3,-4) (3,4) (-3,4)") == "right");
}

TEST_CASE("the pixels of a fill or of a whole circle come in any order") {
    const std::string triangle = "scanline-fill 0,0 2,0 0,2";
    CHECK(gist(triangle, "x,y\n0,1\n1,0\n0,0") == "right");
    CHECK(gist(triangle, "0,0 1,0 2,0 0,1 1,1 0,2") == R"(other-convention {"sampling":"closed"})");
    const nlohmann::json found = finding(triangle, "0,0\n5,5\n1,0");
    CHECK(found["missing"].dump() == "[[0,1]]");
    CHECK(found["extra"].dump() == "[[5,5]]");
    CHECK(found["difference"]["line"] == 2);
    CHECK(gist("flood-fill 2,0 4,2 2,4 0,2 --seed 2,2", "2,1 1,2 2,2 3,2 2,3") == "right");
    CHECK(gist("midpoint-circle 5,5 --radius 2", "5,7 6,7 7,6 7,5 7,4 6,3 5,3 4,3 3,4 3,5 3,6 4,7") ==
          "right");
}

TEST_CASE("an answer that cannot be read says where and why") {
    for (const auto& [answer, words] :
         std::vector<std::pair<std::string, std::string>>{{"\n\n", "is empty"},
                                                          {"x,y,d\n", "has no numbers"},
                                                          {"81 92\n73 64", "none of its numbers"},
                                                          {std::string(5 << 20, '1'), "limit of 4 MiB"},
                                                          {"caf\xe9\n2,3", "line 1"},
                                                          {"hello", "not a table"},
                                                          {"|| )--|--|x", "not a table"}}) {
        const Outcome outcome = check(line, answer);
        CHECK(outcome.status == 2);
        CHECK(with_words(outcome.errors, words) == words);
    }
    CHECK(with_words(check("set-pixel 1,1", "1,1").errors, "cannot be checked") == "cannot be checked");
}

TEST_CASE("every number is compared or a label or listed and strict fails on any that is listed") {
    const std::string answer = "Step 1: dx = 5, 2dy - 2dx = -6\nIt took 45 "
                               "minutes\nx,y,p\n2,3,-1\n3,3,l\n4,4,-3\n5,4,1\n6,5,-5\n7,5,-1";
    const nlohmann::json found = finding(line, answer);
    CHECK(found["verdict"] == "right");
    CHECK(found["checked"] == 21);
    CHECK(found["unchecked"].dump() == R"([{"line":2,"text":"45"},{"line":5,"text":"l"}])");
    CHECK(check(line, answer, "--strict").status == 1);
    CHECK(check(line, "(2,3) (3,3) (4,4) (5,4) (6,5) (7,5)", "--strict").status == 0);
    // A number that the arithmetic does not depend on is not vouched for by it.
    CHECK(finding(std::string("liang-barsky") + clip, "u1 = max(0, -7, 1/3) = 1/3")["unchecked"].size() == 2);
}

TEST_CASE("the first slip has its arithmetic and the rows that carry it are told from fresh slips") {
    // d = 3 + 4 - 10 is -3. From the 1 that is written, the later rows are rightly worked.
    const std::string carried = "x y d\n2 3 -1\n3 3 3\n4 4 1\n5 5 -5\n6 5 -1\n7 5 3";
    nlohmann::json found = finding(line, carried);
    CHECK(found["difference"]["line"] == 4);
    CHECK(found["difference"]["arithmetic"] == "d = 3 + 4 − 10 = -3");
    CHECK(found["carried"].dump() == "[5,6,7]");
    CHECK(found["also_wrong"].empty());
    found = finding(line, carried + "0");
    CHECK(found["carried"].dump() == "[5,6]");
    CHECK(found["also_wrong"].dump() == "[7]");

    found = finding(std::string("cohen-sutherland") + clip,
                    "m = 5/3\ny = 2 + (5/3)(1) = 10/3\nClipped: (-3, 10/3) to (-1.6, 6)");
    CHECK(found["difference"]["line"] == 2);
    CHECK(found["carried"].dump() == "[3]");
    CHECK(finding(line, "p0 = 2*2 - 6 = -1\n(2,3) (3,3) (4,4) (5,4) (6,5) (7,5)")["difference"]["line"] == 1);
}

TEST_CASE("an answer that stops short is unfinished and its next row is kept back unless asked for") {
    const std::string half = "x y d\n2 3 -1\n3 3 3\n";
    const nlohmann::json found = finding(line, half);
    CHECK(found["unfinished"] == true);
    CHECK(found["verdict"] == "different");
    CHECK(found["message"].get<std::string>().find("(4, 4)") == std::string::npos);
    CHECK(check(line, half).out.find("(4, 4)") == std::string::npos);
    CHECK(check(line, half, "--format csv").out.find("(4, 4)") == std::string::npos);
    CHECK(with_words(check(line, half, "--reveal").out, "(4, 4)") == "(4, 4)");
    for (const std::string_view wrong :
         {"x y d\n2 3 -1\n3 3 4", "2,3 3,3 5,4 6,5 7,5", "x y\n2 3\n3 3\n5 4\n6 5\n7 5"})
        CHECK(finding(line, wrong)["unfinished"] == false);
}

TEST_CASE("a slip that is worked on from is found at its own line in any layout") {
    Dice dice(8);
    int placed = 0;
    for (int round = 0; round < 100; ++round) {
        const Coord dx = dice.between(6, 11);
        const Coord dy = dice.between(2, dx - 1);
        const Coord at = dice.between(0, dx - 2);
        const std::array<std::string_view, 4> layouts{"{0} {1} {2}\n", "x = {0}, y = {1}, d = {2}\n",
                                                      "| {3} | {2} | ({0}, {1}) |\n",
                                                      "Step {3}: at ({0}, {1}), p = {2}\n"};
        std::string answer;
        for (Coord k = 0, y = 3, d = 2 * dy - dx; k <= dx; ++k) {
            d += k == at ? 2 * dice.between(1, 5) : 0;
            answer += fmt::format(fmt::runtime(layouts.at(round % 4)), 20 + k, y, d, k);
            y += d >= 0 ? 1 : 0;
            d += 2 * dy - (d >= 0 ? 2 * dx : 0);
        }
        INFO(answer);
        const nlohmann::json found =
            finding(fmt::format("bresenham-line 20,3 {},{}", 20 + dx, 3 + dy), answer);
        CHECK(found["verdict"] == "different");
        placed += found["difference"]["line"] == at + 1 && found["also_wrong"].empty() ? 1 : 0;
    }
    // A few such tables are as well explained by another slip.
    CHECK(placed >= 97);
}

TEST_CASE("x and y the wrong way round are wrong") {
    for (const std::string_view answer :
         {"x y\n3 2\n3 3\n4 4\n4 5\n5 6\n5 7", "3 2 -1\n3 3 3\n4 4 -3\n4 5 1\n5 6 -5\n5 7 -1",
          "(3,2) (3,3) (4,4) (4,5) (5,6) (5,7)"})
        CHECK(check(line, answer).status != 0);
}

TEST_CASE("working in words is matched by its values") {
    const std::string ellipse = "midpoint-ellipse 0,0 --radius 4,3";
    const std::string triangle = "scanline-fill 1,1 7,1 4,4";
    // Each answer is right, and has a slip on that line with the one text changed to the other.
    for (const auto& [problem, answer, text, slip, at] :
         std::vector<std::tuple<std::string, std::string, std::string, std::string, int>>{
             {line, "Δx = 5; 2Δy − 2Δx = −6\nStart: (2, 3)\n(3, 3)\n(4, 4)\n(5, 4)\n(6, 5)\nEnd: (7, 5)",
              "−6", "−4", 1},
             {line,
              "Nr | Fehler | Punkt\n1 | -1 | (3,3)\n2 | -1+4=3 | (4,4)\n3 | -3 | (5,4)\n4 | 1 | (6,5)\n5 | "
              "-5 | (7,5)",
              "| -3", "| -2", 4},
             {"dda-line 0,0 4,2",
              "x    y    plot\n0.5  0.5  (0,0)\n1.5  1    (1,1)\n2.5  1.5  (2,1)\n3.5  2    (3,2)\n4.5  2.5  "
              "(4,2)",
              "1.5  (2", "1.6  (2", 4},
             {"midpoint-circle 1,1 --radius 2",
              "(1,3) (3,1) (1,-1) (-1,1)\n(2,3) (3,2) (3,0) (2,-1) (0,-1) (-1,0) (-1,2) (0,3)", "(3,0)",
              "(4,0)", 2},
             {ellipse, "Region 1\nx y p\n0 3 -35\n1 3 -8\n2 3 37\n3 2 36\nRegion 2\nx y p\n4 1 38.25\n4 0",
              "38.25", "37.25", 9},
             {triangle,
              "Edge ymin ymax x 1/m\nCA 1 4 1 1\nBC 1 4 7 -1\ny = 1: fill 1 to 6\ny = 2: fill 2 to 5\ny = 3: "
              "fill 3 to 4",
              "4 7", "4 8", 3},
             {std::string("cohen-sutherland") + clip,
              "A = 0001, B = 1000\n0001 AND 1000 = 0000\nm = 5/3\nAt x = -3, y = 11/3\nSo (-3, 3.67) to "
              "(-1.6, 6)",
              "= 5/3", "= 3/5", 3}}) {
        INFO(answer);
        CHECK(gist(problem, answer).starts_with("right"));
        CHECK(finding(problem, std::string(answer).replace(answer.find(text), text.size(),
                                                           slip))["difference"]["line"] == at);
    }
}

TEST_CASE("the layouts of exam papers are read and no part of them passes unread") {
    CHECK(gist(line,
               "x=2 y=3 p=-1\nx=3 y=3 p=3\nx = 4, y = 4, p = -3\nx=5 y=4 p=1\nx=6 y=5 p=-5\nx=7 y=5 p=0") ==
          R"(row 6 "d" "-1")");
    CHECK(gist(line, "k,x,y,k,x,y\n0,2,3,3,5,4\n1,3,3,4,6,5\n2,4,4,5,7,5") == "right");
    CHECK(gist("dda-line 0,0 3,1", "x y pixel\n0 0 (0,0)\n1 0.33 (1,0)\n2 0.66 (2,1)\n3 0.99 (3,1)") ==
          R"(right {"increment_places":"2"})");
    CHECK(with_words(finding("dda-line 0,0 7,3", "0,0 1,0 2,0 3,1 4,1 5,2 6,2 7,3")["diagnosis"],
                     "cut off") == "cut off");
    CHECK(gist("midpoint-circle 0,0 --radius 3", "k;pk;(xk+1,yk+1);2xk+1\n0;-2;(1,3);2\n1;1;(2,2);5") ==
          R"(row 2 "2x" "4")");
    CHECK(gist("scanline-fill 0,0 4,0 0,4", "y,x start,x end\n0,0,3\n1,0,2\n2,0,1\n3,0,0") == "right");

    const std::string outcodes = std::string("cohen-sutherland") + clip;
    CHECK(gist(outcodes,
               "Outcode of A = 0001\nOutcode of B = 0100\nAND = 0000\nClipped line: (-3, 3.67) to (-1.6, 6)")
              .find("right") != 0);
    CHECK(gist(outcodes, "P1 (-4,2)\t0001\nP2 (-1,7)\t1000") == "right");
    CHECK(gist(outcodes, "x1=-3, y1=3.67, x2=-1.6, y2=6") == "right");
    const std::string table =
        "k\tpk\tqk\tqk/pk\n1\t-3\t-1\t0.33\n2\t3\t6\t2\n3\t-5\t1\t-0.2\n4\t5\t4\t0.8\nu1 = 0.33, u2 = 0.8\n";
    CHECK(gist(std::string("liang-barsky") + clip, table) == "right");
    CHECK(gist(std::string("liang-barsky") + clip, table + "Clipped line: (-3, 3.67) to (-1, 6)")
              .starts_with("row 2"));
    CHECK(gist("liang-barsky 1,1 2,2 --window 0,0,5,5", "The line is trivially accepted.") == "right");
    CHECK(check("liang-barsky 9,9 9,20 --window 0,0,5,5", "not rejected").status == 2);
    CHECK(gist("sutherland-hodgman 100,150 200,250 300,200 --window 150,150,200,200",
               "(150,160) (150,200) (200,200) (200,175)") == R"x(row 1 "the point" "(150, 325/2)")x");
    CHECK(gist("sutherland-hodgman 0,0 4,0 0,4 --window 1,1,5,5",
               "Left: (1,0) (4,0) (1,3)\nRight: (1,0) (4,0) (1,3)\nTop: (1,1) (3,1) (1,3)") == "right");
}

} // namespace rasterscope
