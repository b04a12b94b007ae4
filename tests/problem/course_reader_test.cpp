#include "support/readings.hpp"
#include "support/traced.hpp"

namespace rasterscope {

TEST_CASE("steps in words make a chain in the order in which they act") {
    check_readings(
        {{"Rotate (2,3) by 90 degrees after translating by (1,1)",
          "transform 2,3 --do 'translate 1,1; rotate 90'"},
         {"Before rotating (3,4) by 90 degrees, translate it by (1,2)",
          "transform 3,4 --do 'translate 1,2; rotate 90'"},
         {"Rotate (3,4) by 30 degrees, and by 30 degrees again", "transform 3,4 --do 'rotate 30; rotate 30'"},
         {"Rotate (3,4) twice by 45°", "transform 3,4 --do 'rotate 45; rotate 45'"},
         {"Rotate (3,4) by 30° three times", "transform 3,4 --do 'rotate 30; rotate 30; rotate 30'"},
         {"Scale (3,4) by 2 and then by 3", "transform 3,4 --do 'scale 2; scale 3'"},
         {"Move (1,1) 3 units right and then 3 units right",
          "transform 1,1 --do 'translate 3,0; translate 3,0'"},
         {"Scale (3,4) by 2 about the origin, and rotate it 90 degrees about (1,1)",
          "transform 3,4 --do 'scale 2; rotate 90 about 1,1'"},
         {"Rotate (5,1) by 45° about (2, 1), then reflect in y = x",
          "transform 5,1 --do 'rotate 45 about 2,1; reflect y=x'"}});
}

TEST_CASE("an amount is read with its sign and its axis and its unit") {
    check_readings(
        {{"Translate (4,4) by 3 along negative y and 2 along x", "transform 4,4 --do 'translate 2,-3'"},
         {"Translate (1,1) by the vector 3i - 2j", "transform 1,1 --translate 3,-2"},
         {"Translate (1,2,3) by -i+3j-k", "transform-3d 1,2,3 --do 'translate -1,3,-1'"},
         {"Translate (1,2,3) by 2i + j", "transform-3d 1,2,3 --do 'translate 2,1,0'"},
         {"Rotate (3,4) by 30° in the negative direction", "transform 3,4 --do 'rotate 30 clockwise'"},
         {"Shear (1,1) by 0.5 relative to the line yref = -1", "transform 1,1 --do 'shear x 0.5 about y=-1'"},
         {"Shear (1,2,3) along the z-axis with Shx = 2 and Shy = 3", "transform-3d 1,2,3 --do 'shear z 2,3'"},
         {"Shear (1,1) along x by 45°", "transform 1,1 --do 'shear x 1'"},
         {"Scale (2,1) to three times its height and twice its width", "transform 2,1 --do 'scale 2,3'"},
         {"Double the height and halve the width of (0,0), (2,1)",
          "transform 0,0 2,1 --do 'scale 1,2; scale 0.5,1'"},
         {"Move the point (2,3) to (7,9)", "transform 2,3 --do 'translate 5,6'"},
         {"Move A(1,1), B(4,1) so that B goes to (7,9)", "transform 1,1 4,1 --do 'translate 3,8'"}});
    check_refusals({{"Shear (1,1) along x by 2, then move it 5 units at 30°", "no use for \"30\""},
                    {"Translate the line from (1,1) to (4,4), then reflect it in y = x", "missing"},
                    {"Reflect (1,1) in y = x 2.5 times", "the number of times"}});
}

TEST_CASE("a word for a direction names no axis unless a number goes with it") {
    for (const std::string tail : {"and write down the matrix", "and find its new height",
                                   "and find the new x coordinate", "to get a right triangle"})
        check_readings({{"Reflect (4,8) in y = x, then scale it by 2 " + tail,
                         "transform 4,8 --do 'reflect y=x; scale 2'"}});
}

TEST_CASE("a rotation to the right is clockwise") {
    check_readings(
        {{"Rotate (2,3) by 90 degrees to the right", "transform 2,3 --rotate -90"},
         {"Rotate (2,3) by 90 degrees to the left", "transform 2,3 --rotate 90"},
         {"Rotate (2,3) about (1,1) to the right by 90 degrees", "transform 2,3 --rotate -90 --pivot 1,1"},
         {"Turn (2,3) right by 90°, then move it right by 2", "transform 2,3 --rotate -90 --translate 2,0"},
         {"Rotate (2,3) by 90° and move it 2 to the right", "transform 2,3 --rotate 90 --translate 2,0"},
         {"Rotate the right triangle (0,0) (4,0) (0,3) by 90°", "transform 0,0 4,0 0,3 --rotate 90"},
         {"Rotate the right-angled triangle (0,0) (4,0) (0,3) by 90°", "transform 0,0 4,0 0,3 --rotate 90"}});
}

TEST_CASE("an axis or a mirror through one point twice is refused") {
    check_refusals({{"Rotate (1,2,3) by 30° about the axis from (1,1,1) to (1,1,1)", "axis"},
                    {"Rotate (1,2,3) by 30° about the line joining A(2,0,1) and B(2,0,1)", "axis"},
                    {"Reflect (1,2) in the line through (3,3) and (3,3)", "do not fix"},
                    {"Reflect (1,2,3) in the plane through (0,0,0), (1,1,1) and (2,2,2)", "do not fix"}});
}

TEST_CASE("a point of the figure moves with it") {
    const std::string start = "Translate A(1,1), B(5,1), C(3,4) by (2,3), then rotate it by 90° about ";
    const std::string chain = "transform 1,1 5,1 3,4 --do 'translate 2,3; rotate 90 about ";
    check_readings({{start + "A", chain + "3,4'"},
                    {start + "(1,1)", chain + "1,1'"},
                    {start + "its centroid", chain + "5,5'"},
                    {start + "the midpoint of AB", chain + "5,4'"},
                    {"Rotate the line from (1,1) to (5,5) by 90° about its midpoint",
                     "transform 1,1 5,5 --rotate 90 --pivot 3,3"}});
    check_notes({{start + "A", "after the steps before"}});
}

TEST_CASE("transforms that are not meant as one chain are offered or refused") {
    for (const std::string text : {"For (2,3): (a) rotate it by 90° (b) reflect it in the x-axis",
                                   "Rotate (2,3) by 90° and reflect it in the x-axis separately",
                                   "Rotate (2,3) by 90°. Now reflect the original point in the x-axis"})
        check_refusals({{text, "\n  transform 2,3 --do 'reflect x-axis'\n"}});
    check_readings({{"Take (2,3) through these in order: (a) rotate by 90° (b) reflect in the x-axis",
                     "transform 2,3 --do 'rotate 90; reflect x-axis'"}});
    check_refusals(
        {{"A point was rotated by 90° to give (3,4). Find the original point", "Find the original"},
         {"Reflect (3,4) in y = x and repeat this", "repeat"},
         {"Find the front and top views of (1,2,3)", "two views"}});
}

TEST_CASE("axes and mirrors and projections in space are read") {
    const std::string id = "transform-3d 2,4,10 --do ";
    check_readings(
        {{"Rotate (2,4,10) by 45° about the axis through (0,1,0) with the direction V = J + K",
          id + "'rotate 45 about 0,1,0 to 0,2,1'"},
         {"Rotate (2,4,10) by 90 degrees about the x and y axes",
          id + "'rotate 90 about x; rotate 90 about y'"},
         {"Reflect (2,4,10) in the plane through (0,0,1) with normal (1,1,1)", id + "'reflect x+y+z=1'"},
         {"Reflect (2,4,10) about the z-axis", id + "'rotate 180 about z'"},
         {"Find the top view of (2,4,10)", id + "'project orthographic xz'"},
         {"Find the oblique projection of (2,4,10) with α = 45° and φ = 30°",
          id + "'project oblique 30 length 1'"},
         {"Find the perspective projection of (2,4,10) with the eye 8 units along the negative z axis",
          id + "'project perspective -8'"},
         {"Find the perspective projection of (2,4,10) with the eye at the origin and the view plane at "
          "distance 5",
          id + "'translate 0,0,-5; project perspective -5; translate 0,0,5'"}});
    check_refusals({{"Find the oblique projection of (2,4,10) at 45° and 30°", "needs the angle"}});
}

TEST_CASE("a curve's points run from its start to its end wherever they are written") {
    for (const std::string text :
         {"A Bezier curve has end points (0,0) and (6,0) and control points (1,4), (5,4)",
          "A Bezier curve starts at (0,0), ends at (6,0) and has the control points (1,4) and (5,4)",
          "Draw the Bezier curve from (0,0) to (6,0) with control points (1,4) and (5,4)",
          "Bezier curve with P0(0,0), P3(6,0), P1(1,4), P2(5,4)",
          "Bezier curve with control points (1,4) and (5,4), and (0,0) and (6,0) as the end points"})
        check_readings({{text, "bezier-curve 0,0 1,4 5,4 6,0"}});
    check_readings(
        {{"Find the midpoint of the Bezier curve (0,0), (1,2), (4,0)", "bezier-curve 0,0 1,2 4,0 --t 0.5"},
         {"B-spline of degree 1 with control points (0,0), (1,2), (3,2) and knots U = {0, 0, 0.4, 1, 1}. "
          "Find C(0.5)",
          "b-spline 0,0 1,2 3,2 --degree 1 --knots 0,0,0.4,1,1 --t 0.5"},
         {"A Hermite curve leaves (2,1) with velocity (5,0) and arrives at (8,7) with velocity (0,5)",
          "hermite-curve 2,1 8,7 --tangents '5,0 0,5'"},
         {"Bezier curve (0,0), (1,2), (1,2), (4,0)", "bezier-curve 0,0 1,2 1,2 4,0"},
         {"Find u = 0.5 on the uniform cubic B-spline (0,0), (1,2), (3,2), (4,0)",
          "b-spline 0,0 1,2 3,2 4,0 --knots uniform --t 3.5"}});
    check_notes({{"The Bezier curve that passes through (0,0), (1,2), (4,0)", "need not pass"}});
    check_refusals({{"The point and the tangent at t = 0.5 of the Bezier curve (0,0), (1,2), (4,0)",
                     "asks for a tangent"}});
}

TEST_CASE("what is assumed of a surface's vectors and coefficients is said") {
    const std::string face = "Is (0,0,1), (2,0,1), (0,3,1) a back face? ";
    check_readings(
        {{face + "The viewing direction is V = (0,0,-1)", "back-face 0,0,1 2,0,1 0,3,1 --viewer 0,0,1"},
         {"Find the barycentric coordinates of P(3,2) in the triangle A(1,1), B(7,1), C(3,5)",
          "triangle-fill 1,1 7,1 3,5 --point 3,2"},
         {"Find the illumination with light intensity 2, normal (0,0,1) and light direction (0,1,1)",
          "illumination --normal 0,0,1 --light 0,1,1 --source 2"}});
    check_notes({{face + "V = (0,0,-1)", "from the face to the eye"},
                 {"Illumination for N = (0,0,1), L = (1,0,1), ks = 0.5", "kd = 1 is assumed"},
                 {"Illumination for N = (0,0,1) and L = (0,1,-1)", "change its signs"}});
    check_readings(
        {{"Illumination for N = (0,0,1) and the incident light direction (0,1,-1)",
          "illumination --normal 0,0,1 --light 0,-1,1"},
         {"By Lambert's law, light falls at 90° to the normal, and kₛ = 0.5",
          "illumination --normal 0,0,1 --light 1,0,0 --specular 0.5"},
         {face + "The observer is looking along the negative z-axis",
          "back-face 0,0,1 2,0,1 0,3,1 --viewer 0,0,1"},
         {"Gouraud: I1 = 10 at (2,8), I2 = 40 at (0,0), I3 = 70 at (8,0). Find the intensity at (3,4)",
          "triangle-fill 2,8 0,0 8,0 --intensities 10,40,70 --point 3,4"}});
}

TEST_CASE("a face that is given by its normal has that normal") {
    for (const std::string normal : {"2, -1, 3", "-4, 1, 2", "1, -7, 3", "0, 0, -1"}) {
        const Trace trace = traced("Is it a back face if N = (" + normal + ") and V = (0, 0, 1)?");
        CHECK(join(*result_named<Row>(trace, "normal"), ", ", Show()) == normal);
    }
}

TEST_CASE("a z-buffer's question says which z is the nearer or is told") {
    const std::string start = "Use a z-buffer on (0,0,3), (4,0,3), (0,4,3). ";
    const std::string usual = "z-buffer 0,0,3 4,0,3 0,4,3";
    check_readings({{start + "Smaller z is closer", usual + " --nearer smaller"},
                    {start + "Larger z is farther", usual + " --nearer smaller"},
                    {start + "Larger z is closer", usual}});
    check_notes({{start, "The greater z is taken"}});
    check_refusals({{start + "It starts at infinity", "--nearer"}});
}

} // namespace rasterscope
