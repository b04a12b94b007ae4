#include "problem/completions.hpp"
#include "problem/reader.hpp"
#include "support/command_line.hpp"
#include "support/readings.hpp"

namespace rasterscope {

TEST_CASE("a line is read however its ends and its algorithm are written") {
    for (const std::string text :
         {"Rasterize (1, -2) to (8, 5) with the digital differential analyzer", "dda 1 -2 8 5",
          "D.D.A. [1,−2] → [8,5]", "DDA: x₁ = 1, y₁ = –2, x₂ = 8, y₂ = 5", "dda x2=8 y2=5 x1=1 y1=-2",
          "DDA, $(x_0, y_0) = (1, -2)$, $(x_{end}, y_{end}) = (8, 5)$", "x1, y1, x2, y2 = 1, -2, 8, 5 by DDA",
          "DDA to (8,5) from (1,-2)", "the line BA by DDA, where A(8,5) and B = (1,- 2)",
          "With (8,5) as the end and (1,-2) as the starting point, apply DDA",
          "ＤＤＡ （１，－２）（８，５）",
          "UNIT-II 5. a) Use DDA, not Bresenham, in 2D for P1(1;-2)-P2(8;5). [May 2019, 4+4 marks]",
          "Compare Bresenham with DDA. Run DDA between the two points 1,-2 and 8,5 (7M)"})
        check_readings({{text, "dda-line 1,-2 8,5"}});
    check_readings(
        {{"Bressenhams algo 0,0 8,4 --tie straight", "bresenham-line 0,0 8,4 --tie straight"},
         {"mid-point line, origin to (8,4), tie: straight", "bresenham-line 0,0 8,4 --tie straight"},
         {"floating-point Bresenham line (0,0) (8,4)", "bresenham-float-line 0,0 8,4"}});
}

TEST_CASE("a circle is read by its radius or its diameter or its equation") {
    for (const std::string text :
         {"Bresenham, centre (2,-3), raduis 5", "a 10 cm diameter circle at (2, -3) by Bresenham's",
          "bresenham xc=2 yc=-3 r=five",
          "(2,-3) is the centre and 5 is the radius; use Bresenham with 8-way symmetry",
          "Bresenham for (x − 2)² + (y + 3)² = 25", "bresenham (2,-3) 5"})
        check_readings({{text, "bresenham-circle 2,-3 --radius 5"}});
    check_readings(
        {{"midpoint circle r=8, with 8-point symmetry", "midpoint-circle 0,0 --radius 8"},
         {"midpoint circle r = 10 in the 1st quadrant from x = 0 to x = y",
          "midpoint-circle 0,0 --radius 10"},
         {"midpoint circle, radius 5, from 0° to 90°", "midpoint-circle 0,0 --radius 5 --arc 0,90"},
         {"ellipse \\frac{x^2}{64} + \\frac{y^2}{36} = 1", "midpoint-ellipse 0,0 --radius 8,6"},
         {"an ellipse whose ry and rx are 6 and 8", "midpoint-ellipse 0,0 --radius 8,6"}});
}

TEST_CASE("a window is read by its corners or its sides in any order") {
    for (const std::string window :
         {"window (2,3) to (9,7)", "window corners (9,7), (2,3), (9,3), (2,7)",
          "xwmax=9 ywmax=7 xwmin=2 ywmin=3", "2 ≤ x ≤ 9, 3 ≤ y ≤ 7",
          "top-left corner (2,7) and bottom-right corner (9,3)", "window bounded by x=2, y=3, x=9 and y=7",
          "[2, 9] × [3, 7]", "window with lower left corner (2,3), width 7 and height 4",
          "left 2, right 9, bottom 3, top 7", "(2,3) and (9,7) as the window",
          "the rectangle PQRS, where P(2,3), Q(9,3), R(9,7), S(2,7)",
          "(xmin, ymin) = (2, 3), (xmax, ymax) = (9, 7)"})
        check_readings(
            {{window + "; line (0,1) (12,8); Cohen–Sutherland", "cohen-sutherland 0,1 12,8 --window 2,3,9,7"},
             {"Liang Barsky: clip A(0,1) B(12,8), " + window, "liang-barsky 0,1 12,8 --window 2,3,9,7"}});
    check_readings({{"Sutherland-Hodgeman, triangle (0,0),(4,8),(8,0) against triangle (0,6),(8,6),(4,-2)",
                     "sutherland-hodgman 0,0 4,8 8,0 --clip '0,6 8,6 4,-2'"},
                    {"crossing clipping of the line (0,0) (9,9), circular window, centre (5,5), radius 3",
                     "crossing-clip 0,0 9,9 --circle 5,5,3"}});
}

TEST_CASE("transforms and fills and characters are read") {
    check_readings(
        {{"Translate the point (3,5) by (2,-1)", "transform 3,5 --translate 2,-1"},
         {"Move (0,0), (2,0), (2,2) 3 units left and 2 units up", "transform 0,0 2,0 2,2 --translate -3,2"},
         {"Rotate A(0,0), B(1,1), C(5,2) by 30° clockwise about B",
          "transform 0,0 1,1 5,2 --rotate -30 --pivot 1,1"},
         {"Rotate (4,3) counter-clockwise through 30 degrees", "transform 4,3 --rotate 30"},
         {"Explain shear and rotation. Enlarge (1,1) (2,5) to twice its size, keeping (1,1) fixed",
          "transform 1,1 2,5 --scale 2 --pivot 1,1"},
         {"eight-connected boundary fill from the seed (2,1) in the triangle (0,0) (6,0) (0,4)",
          "boundary-fill 0,0 6,0 0,4 --seed 2,1 --connect 8"},
         {"scan line ﬁll (0,0) (6,0) (0,4) by the non-zero winding rule",
          "scanline-fill 0,0 6,0 0,4 --rule nonzero"},
         {"a 7 × 9 dot matrix for the letter E", "bitmap-glyph E --font 7x9"},
         {"a 7x9 bitmap for the character '5'", "bitmap-glyph 5 --font 7x9"}});
}

TEST_CASE("what is stated in a roundabout way is worked round or refused") {
    const std::string clip = "Cohen-Sutherland, line (-5,3) (15,9), window (0,0) (10,10), ";
    const std::string spelt = "cohen-sutherland -5,3 15,9 --window 0,0,10,10";
    check_readings(
        {{"midpoint circle with r=10, start at (0,10)", "midpoint-circle 0,0 --radius 10"},
         {"midpoint circle, centre (2,3), radius 8, starting from (10,3)",
          "midpoint-circle 2,3 --radius 8 --start right"},
         {"Bresenham circle about (3,4), passing through (6,8)", "bresenham-circle 3,4 --radius 5"},
         {"midpoint circle r² = 100", "midpoint-circle 0,0 --radius 10"},
         {"ellipse with a^2=64, b^2=36", "midpoint-ellipse 0,0 --radius 8,6"},
         {"ellipse with vertical major axis 16 and minor axis 12", "midpoint-ellipse 0,0 --radius 6,8"},
         {"DDA with x from 2 to 9 and y from 3 to 7", "dda-line 2,3 9,7"},
         {"Bresenham from (1,1) with dx=6 and dy=4", "bresenham-line 1,1 7,5"},
         {"Scan-line fill the rectangle with corners (1,1) and (6,4)", "scanline-fill 1,1 6,1 6,4 1,4"},
         {"Translate (2,3) by (1,1) after rotating by 90 degrees",
          "transform 2,3 --rotate 90 --translate 1,1"},
         {"Liang-Barsky, line (-5,3) (15,9), window x range (0,10) y range (2,12)",
          "liang-barsky -5,3 15,9 --window 0,2,10,12"},
         {clip + "remove the inside part", spelt + " --keep outside"},
         {clip + "show the part that lies outside", spelt + " --keep outside"},
         {clip + "discard the part outside and find whether it is inside or outside", spelt},
         {clip + "bit order left right bottom top", spelt + " --outcode-order lrbt"}});
    check_refusals({{"midpoint circle of radius 8, starting at (3,3)", "cannot start at (3, 3)"},
                    {"Bresenham circle through the origin with radius 5", "the centre is missing"},
                    {"midpoint circle with radius half of 10", "no use for"},
                    {"DDA (0,0) (6,4) with dx=6, dy=5", "dy = 5"}});
}

TEST_CASE("a word that changes what a number means is heeded or refused") {
    check_readings(
        {{"Move (1,1) three units to the left and 2 units down", "transform 1,1 --translate -3,-2"},
         {"Move (1,1) 5 units right and then 2 units up", "transform 1,1 --translate 5,2"},
         {"Rotate (3,4) by 30°. Write the matrix of the 30° rotation", "transform 3,4 --rotate 30"},
         {"Move (1,1) five right and two up", "transform 1,1 --translate 5,2"},
         {"Scale (0,0) (4,0) (4,2) (0,2) to half its size about its centre",
          "transform 0,0 4,0 4,2 0,2 --scale 0.5 --pivot 2,1"},
         {"Scale down the point (4,8) by a factor of 2", "transform 4,8 --scale 0.5"},
         {"Shrink the point (4,8) to half its size", "transform 4,8 --scale 0.5"},
         {"Scale the point (4,8) by 2 and write down the matrix", "transform 4,8 --scale 2"},
         {"Rotate (5,5) through π/2 radians", "transform 5,5 --rotate 90"},
         {"Rotate (5,5) by theta=-3pi/4", "transform 5,5 --rotate -135"}});
    check_refusals({{"Translate the point (4,4) back by (1,2)", "back"},
                    {"Rotate (5,5) by π/2 + 1", "has no use for"},
                    {"DDA from (20,10) to (30,18), whose slope is 0.5", "a slope of 0.5 is not"}});
}

TEST_CASE("an equation is read in any arrangement") {
    for (const std::string circle :
         {"x² + y² − 4x + 6y − 12 = 0", "2x^2+2y^2 = 8x-12y+24", "(x-2)2+(y+3)2=25",
          "25 = (y + 3)^2 + (x - 2)(x - 2)", "x2 + y2 - 4x + 6y = 12"})
        check_readings({{"Q5 midpoint circle: " + circle, "midpoint-circle 2,-3 --radius 5"}});
    for (const std::string line :
         {"y = 2x + 1 from x = 0 to x = 4", "4x - 2y + 2 = 0, 0 ≤ x ≤ 4", "y - 1 = 2x for x from 0 to 4",
          "y = 2x + 1 between (0,1) and (4,9)", "(0,1) to (4,9), as x steps from 0 to 4"})
        check_readings({{"DDA for the line " + line, "dda-line 0,1 4,9"}});
    check_readings({{"Liang-Barsky: x = 2 + 10t, y = 1 + 6t, 0 ≤ t ≤ 1, window (4,2) (9,6)",
                     "liang-barsky 2,1 12,7 --window 4,2,9,6"},
                    {"ellipse 9x² + 16y² = 576", "midpoint-ellipse 0,0 --radius 8,6"},
                    {"a circle of radius 8, with d = 3 - 2r", "bresenham-circle 0,0 --radius 8"},
                    {"DDA x = 2 y = 3 to x = 9 y = 7", "dda-line 2,3 9,7"}});
    check_refusals({{"DDA for y = 2x + 1", "the line is missing"},
                    {"DDA for y = 2x + 2 between (0,1) and (4,9)", "an intercept of 2"},
                    {"DDA (0,1) to (4,9), as x steps from 0 to 5", "x from 0 to 5"},
                    {"midpoint circle x² − y² = 25", "has no use for"},
                    {"midpoint circle x² + y² + 2xy = 25", "has no use for"},
                    {"Bresenham circle of radius 8, with p0 = 1 - r", "midpoint-circle 0,0 --radius 8"}});
}

TEST_CASE("a size or an offset is not taken for a point") {
    for (const std::string window :
         {"a 30x20 window with lower left at (50,10)", "window of size (30,20) at (50,10)",
          "window (x, y, w, h) = (50,10,30,20)", "window centred at (65,20) with width 30 and height 20",
          "window 30 by 20, upper right corner (80,30)", "a 30 × 20 window from (50,10) to (80,30)"})
        check_readings({{"Liang-Barsky, line (40,15) (75,45), " + window,
                         "liang-barsky 40,15 75,45 --window 50,10,80,30"}});
    check_readings(
        {{"Liang-Barsky (0,9) (9,0), square window of side 4 centred at (5,5)",
          "liang-barsky 0,9 9,0 --window 3,3,7,7"},
         {"Liang-Barsky: clip (-2,0) (2,1) to the unit square", "liang-barsky -2,0 2,1 --window 0,0,1,1"},
         {"Liang-Barsky (-2,0) (2,1), window -1 ≤ x, y ≤ 1", "liang-barsky -2,0 2,1 --window -1,-1,1,1"},
         {"DDA from (2,3) with displacement (7,4)", "dda-line 2,3 9,7"},
         {"an ellipse 20 pixels wide and 12 pixels high", "midpoint-ellipse 0,0 --radius 10,6"},
         {"midpoint circle; a diameter has the ends (2,4) and (10,4)", "midpoint-circle 6,4 --radius 4"},
         {"midpoint circle of radius 10: find the pixel after (3,10)", "midpoint-circle 0,0 --radius 10"},
         {"midpoint circle of radius 10, from 90° to 45°", "midpoint-circle 0,0 --radius 10 --arc 45,90"},
         {"midpoint circle of radius 10, from 300° to 30°", "midpoint-circle 0,0 --radius 10 --arc 300,30"},
         {"Translate (1,1) by 3 units in x and y", "transform 1,1 --translate 3,3"}});
    check_refusals({{"Liang-Barsky, line (0,0) (9,9), a 5x5 window from (1,1) to (4,6)", "3 by 5"},
                    {"Liang-Barsky, line (0,0) (9,9), a 5x5 window", "no corner or centre"},
                    {"Bresenham from (2,3)", "the line takes 2 points"},
                    {"midpoint algorithm, centre (4,5)", "the radius is missing"},
                    {"Bresenham circle with centre (10,10). (7)", "the radius is missing"},
                    {"midpoint circle whose area is 154", "no use for \"154\""}});
}

TEST_CASE("no word can be added to a question without a word about it") {
    const auto notes_on = [](const std::string& text) { return join(read_question(text).notes, " "); };
    for (const Completion& example : example_questions()) {
        INFO(example.text);
        CHECK(
            notes_on("Sidelong, " + example.text).ends_with(R"(Not understood, and left out: "Sidelong".)"));
        CHECK(notes_on("Please show and explain the steps: " + example.text).find("Not understood") ==
              std::string::npos);
    }
    CHECK(notes_on("DDA (1,1) (8,5), using floor instead of rounding") ==
          R"(Not understood, and left out: "floor instead".)");
    CHECK(notes_on("Sutherland-Hodgman: clip (0,0) (9,0) (4,8) against the window (2,2) (7,7) in the order "
                   "right, top") == R"(Not understood, and left out: "right, top".)");
    CHECK(notes_on("Use DDA, not Bresenham, for the line AB with A(1,1) and B(8,5)").empty());
    CHECK(notes_on("midpoint circle of radius 5; is (3,4) on it?") ==
          "No word says what (3,4) is, so it is taken for the centre.");
}

TEST_CASE("what only surrounds a problem does not hinder it") {
    check_readings(
        {{"DDA for (0,0) to (8,4).\n1. Tabulate $k, (x_{k+1}, y_{k+1})$\n2. Plot the nine (9) points. "
          "8\nPage 2 of 3",
          "dda-line 0,0 8,4"},
         {"Algorithm | DDA\nx1 | 4\ny1 | 9\nx2 | 13\ny2 | 12", "dda-line 4,9 13,12"},
         {"Use DDA.\nPoint X Y\nStart 2 5\nEnd 10 9", "dda-line 2,5 10,9"},
         {"Find (1,1) (5,2) once it has been magnified to twice its size", "transform 1,1 5,2 --scale 2"},
         {"Rotate (4,2) through a quarter turn clockwise", "transform 4,2 --rotate -90"},
         {"2 a. DDA for (0,0) to (8,4) 10 CO2 K3", "dda-line 0,0 8,4"},
         {"The second pixel by DDA from (0,0) to (8,4) is: (a) (1,0) (b) (1,1) (c) (2,1) (d) none of these",
          "dda-line 0,0 8,4"},
         {"Scan-line fill of (1,1) (8,1) (5,7): give the active edges at y = 5", "scanline-fill 1,1 8,1 5,7"},
         {"A line segment runs from (0,0) to (4,4). Apply a 30 degree rotation to the line",
          "transform 0,0 4,4 --rotate 30"}});
    check_readings({{"The line (20,10) to (30,18) has a slope of 0.8. Use DDA. 07", "dda-line 20,10 30,18"},
                    {"On a 640 x 480 display, DDA from (1,2) to (8,5)", "dda-line 1,2 8,5"},
                    {"Why is DDA slow? Use Bresenham for (1,2), (8,5)", "bresenham-line 1,2 8,5"},
                    {"Liang-Barsky: line (0,1) (9,9), region 2 ≤ x ≤ 5, 3 ≤ y ≤ 6",
                     "liang-barsky 0,1 9,9 --window 2,3,5,6"},
                    {"sutherland hodgman poly 0,4 4,0 8,4 4,8 window 1,1 7,7",
                     "sutherland-hodgman 0,4 4,0 8,4 4,8 --window 1,1,7,7"}});
}

TEST_CASE("a number that is not used is named and a given that is missing is asked for") {
    check_refusals({{"DDA (1,1) to (8,5), and on to 12", "no use for \"12\""},
                    {"DDA (1,1) (8,5) (9,9)", "9,9"},
                    {"DDA (1,2,3) (4,5,6)", "(1,2,3)"},
                    {"DDA x1=1 y1=1 x2=8", "lacks the y2"},
                    {"midpoint circle about (2,3) in 5 steps", "no use for \"5\"; and the radius is missing"},
                    {"midpoint circle of radius 2√5", "\"2\" or \"5\""},
                    {"midpoint circle of radius 2½", "\"2\""},
                    {"midpoint circle of radius 1,000", "1,000"},
                    {"ellipse with rx = 8", "ry is missing"},
                    {"Clip (0,0) to (9,9) by Liang-Barsky", "the window is missing"},
                    {"Liang-Barsky, line (0,0) (9,9), xmin=1 xmax=5 ymin=2", "lacks ymax"},
                    {"flood fill the square (0,0) (9,0) (9,9) (0,9), seed (2,2) or (3,3)", "(3,3)"},
                    {"scan-line fill of the triangle (0,0) (4,0) (0,4) and the triangle (5,5) (9,5) (5,9)",
                     "no use for"},
                    {"Rotate (1,1) (2,5) by 45° about its tip", "the pivot is missing"},
                    {"Rotate (1,1) by sqrt 4", "\"4\""},
                    {"Reflect (1,1), and move it by (2,2)", "missing its mirror"},
                    {"DDA " + join(std::string(101, '7'), " then ", [](char c) { return std::string(1, c); }),
                     "limit of 100 separate groups"},
                    {"DDA " + std::string(4000, 'x'), "limit of 4,000 characters"}});
}

TEST_CASE("no number can be added to a question without a word about it") {
    Dice dice(3);
    for (const Completion& example : example_questions()) {
        const Question plain = read_question(example.text).question;
        for (std::size_t space = 0; (space = example.text.find(' ', space + 1)) != std::string::npos;) {
            const std::string stray = dice.between(0, 1) == 0 ? " 73" : " (73, 74)";
            const std::string text = std::string(example.text).insert(space, stray);
            INFO(text);
            std::string said;
            try {
                const Reading reading = read_question(text);
                said = spelling_of(reading.question) + join(reading.notes, " ");
            } catch (const Error&) {
                continue;
            }
            CHECK(with_words(said, "73") == "73");
        }
        CHECK(read_question("Q7. " + example.text + " [5 marks]").question == plain);
    }
}

TEST_CASE("where there are two readings both are offered") {
    check_refusals(
        {{"midpoint circle 3 4 10", "midpoint-circle 3,4 --radius 10\n  midpoint-circle 4,10 --radius 3"},
         {"DDA and Bresenham for (1,1) (5,3)", "dda-line 1,1 5,3\n  bresenham-line 1,1 5,3"},
         {"Draw the line (1,1) (5,3)", "no algorithm is named"},
         {"Liang-Barsky: clip the lines (0,1) (9,9) and (3,0) (4,8) against the window (2,2) (7,7)",
          "liang-barsky 0,1 9,9 --window 2,2,7,7\n  liang-barsky 3,0 4,8 --window 2,2,7,7"},
         {"Draw the triangle (0,0) (5,0) (3,4) by DDA",
          "dda-line 0,0 5,0\n  dda-line 5,0 3,4\n  dda-line 3,4 0,0"},
         {"Clip the line (0,1) (9,9) against the window (2,2) (7,7), but not by Cohen-Sutherland",
          "no algorithm is named"},
         {"cohen sutherland (1,1) (5,5) (0,0) (3,3)", "0,0 3,3 --window 1,1,5,5"},
         {"liang barsky, line (1,1) (9,9), window 2 8 1 5", "--window 2,1,8,5"},
         {"4-connected and 8-connected flood fill of the boundary (0,0) (6,0) (0,4), seed (1,1)",
          "--connect 8"}});
}

TEST_CASE("the reading and what it assumed go to standard error and the spelling into JSON") {
    const Outcome loose = run({"trace", "bresenham", "A(20,10)", "to", "B(30,18)", "--format", "json"});
    CHECK(loose.errors == "Read as: bresenham-line 20,10 30,18\n");
    CHECK(loose.out == run_line("trace bresenham-line 20,10 30,18 --format json").out);
    CHECK(loose.out.find(R"("problem": "bresenham-line 20,10 30,18")") != std::string::npos);
    CHECK(run({"trace", "midpoint-circle 0,0 --radius 5"}).errors.empty());
    for (const auto& one :
         Cases{{"dda-line 1.2,1.9 7.2,3.9", "are rounded first"},
               {"liang-barsky 4,14 28,38 --window 10,40,10,30", "give --window 10,10,40,30"},
               {"dda 2,3-6,15", "not taken as a minus sign"},
               {"dda 2,3 6,15 [4]", "[4] is taken as the question's marks"}})
        CHECK(with_words(run({"trace", one.first}).errors, one.second) == one.second);

    const Scratch scratch;
    const Outcome checked =
        run({"check", "DDA from (0,0) to (2,1)", "--answer", scratch.write("a", "(0,0) (1,1) (2,1)")});
    CHECK(checked.status == 0);
    CHECK(checked.errors == "Read as: dda-line 0,0 2,1\n");
}

TEST_CASE("names and flags and choices are completed") {
    const auto offered = [](std::string_view text) {
        return join(completions_for(text), "|", [](const Completion& one) { return one.text; });
    };
    CHECK(offered("lia") == "liang-barsky ");
    CHECK(offered("clip by coh") == "clip by cohen-sutherland ");
    CHECK(offered("dda-line ") == "dda-line 2,3 6,15");
    CHECK(offered("dda-line 0,0 5,2 --a") == "dda-line 0,0 5,2 --arithmetic ");
    CHECK(offered("dda-line 0,0 5,2 --arithmetic f") == "dda-line 0,0 5,2 --arithmetic float ");
    CHECK(offered("dda-line 0,0 5,2").empty());
}

} // namespace rasterscope
