#include "support/testing.hpp"
#include "support/traced.hpp"
#include "transform/chain.hpp"

namespace rasterscope {
namespace {

Vec3 image_of(const Vec3& point, const std::string& steps, int dimensions) {
    const auto rows =
        rows_in(traced(fmt::format("{} {} --do '{}'", dimensions == 2 ? "transform" : "transform-3d",
                                   point_text(point, dimensions), steps)),
                "points");
    Vec3 image{};
    for (int axis = 0; axis < dimensions; ++axis)
        image[axis] = static_cast<double>(rows[0][axis]);
    return image;
}

Vec3 some_point(Dice& dice, int dimensions) {
    const Point flat = dice.point(9);
    return {flat.x, flat.y, dimensions == 2 ? 0 : dice.between(-9, 9)};
}

Vec3 some_direction(Dice& dice, int dimensions) {
    // Small numbers often lie along an axis, which is worked in another way.
    for (;;)
        if (const Vec3 way = glm::trunc(some_point(dice, dimensions) / 4.0); way != Vec3())
            return way;
}

std::string equation_text(const Vec3& normal, Coord offset, int dimensions) {
    return fmt::format("{}x{:+}y{}={}", normal.x, normal.y + 0.0,
                       dimensions == 2 ? "" : fmt::format("{:+}z", normal.z + 0.0), offset);
}

/// A step, and the one that undoes it.
std::pair<std::string, std::string> step_and_inverse(Dice& dice, int dimensions) {
    const Vec3 point = some_point(dice, dimensions);
    const std::string pivot = point_text(point, dimensions);
    const std::string axis =
        dimensions == 2 ? pivot : pivot + " to " + point_text(point + some_direction(dice, 3), 3);
    const std::string mirror =
        "reflect " + equation_text(some_direction(dice, dimensions), dice.between(-5, 5), dimensions);
    const Coord n = dice.between(2, 7);
    const std::array<std::pair<std::string, std::string>, 5> pairs{
        {{"translate " + pivot, "translate " + point_text(Vec3() - point, dimensions)},
         {fmt::format("scale {} about {}", n, pivot), fmt::format("scale 1/{} about {}", n, pivot)},
         {fmt::format("rotate {} about {}", 23 * n, axis),
          fmt::format("rotate {} clockwise about {}", 23 * n, axis)},
         {fmt::format("shear x {} about y=2", n), fmt::format("shear x -{} about y=2", n)},
         {mirror, mirror}}};
    return pairs.at(dice.between(0, 4));
}

} // namespace

TEST_CASE("a chain and then its inverse leave every point where it was") {
    Dice dice(1);
    for (int round = 0; round < 200; ++round) {
        const int dimensions = 2 + round % 2;
        std::string there;
        std::string back;
        for (int i = 0; i < 4; ++i) {
            const auto [step, inverse] = step_and_inverse(dice, dimensions);
            there += step + ';';
            back.insert(0, inverse + ';');
        }
        const Vec3 point = some_point(dice, dimensions);
        INFO(there + back);
        CHECK(glm::distance(image_of(point, there + back, dimensions), point) < 1e-8);
    }
}

TEST_CASE("a mirror is the perpendicular bisector and a turn follows Rodrigues' formula") {
    Dice dice(2);
    for (int round = 0; round < 200; ++round) {
        const int dimensions = 2 + round % 2;
        const Vec3 p = some_point(dice, dimensions);
        const Vec3 normal = some_direction(dice, dimensions);
        const Coord offset = dice.between(-4, 4);
        const std::string mirror = "reflect " + equation_text(normal, offset, dimensions);
        const double height = (glm::dot(normal, p) - static_cast<double>(offset)) / glm::dot(normal, normal);
        INFO(mirror);
        CHECK(glm::distance(image_of(p, mirror, dimensions), p - 2 * height * normal) < 1e-8);

        const Vec3 from = some_point(dice, 3);
        const Vec3 way = some_direction(dice, 3);
        const auto degrees = static_cast<double>(dice.between(-400, 400));
        const std::string turn =
            fmt::format("rotate {} about {} to {}", degrees, point_text(from, 3), point_text(from + way, 3));
        const Vec3 k = glm::normalize(way);
        const Vec3 v = p - from;
        const double angle = degrees * std::acos(-1) / 180;
        INFO(turn);
        CHECK(glm::distance(image_of(p, turn, 3), from + v * std::cos(angle) +
                                                      glm::cross(k, v) * std::sin(angle) +
                                                      k * glm::dot(k, v) * (1 - std::cos(angle))) < 1e-8);
    }
}

TEST_CASE("each projection and shear gives what its formula does") {
    CHECK(image_of({1, 2, 4}, "project orthographic", 3) == Vec3(1, 2, 0));
    CHECK(image_of({1, 2, 4}, "project orthographic xz", 3) == Vec3(1, 0, 4));
    CHECK(image_of({1, 2, 4}, "project cavalier 90", 3) == Vec3(1, 6, 0));
    CHECK(image_of({1, 2, 4}, "project cabinet 180", 3) == Vec3(-1, 2, 0));
    CHECK(image_of({1, 2, 5}, "project perspective 10", 3) == Vec3(2, 4, 0));
    CHECK(image_of({1, 2, 5}, "project perspective 1,1,10; translate 1,0,0", 3) == Vec3(2, 3, 0));
    CHECK(image_of({1, 2, 20}, "project perspective 10", 3) == Vec3(-1, -2, 0));
    CHECK(image_of({1, 2, 4}, "shear z 2,3", 3) == Vec3(9, 14, 4));
    CHECK(image_of({1, 2, 4}, "shear z 2 about x=-1", 3) == Vec3(1, 2, 8));
    CHECK(image_of({1, 2, 0}, "shear 2,3", 2) == Vec3(5, 5, 0));
}

TEST_CASE("a compound step opens into the matrices that a student writes") {
    CHECK(column_text(traced("transform 1,1 --do 'reflect y=2x+1'"), "stage") ==
          "line to origin | turn onto x-axis | reflect in x-axis | turn back | line back");
    CHECK(traced("transform-3d 1,1,1 --do 'rotate 30 about 1,0,2 to 3,2,3'").size() == 7);
    const Trace rows = traced("transform 0,0 --do 'rotate 90 about 2,1' --vectors row");
    CHECK(result_text(rows, "matrix") == "(0, 1, 0) (-1, 0, 0) (3, -1, 1)");
    CHECK(result_text(rows, "points") == "(3, -1)");
    CHECK(rows.tables.back().title == "M3 = M2·F3");
}

TEST_CASE("steps have one spelling and the other flags act before them") {
    CHECK(chain_text(
              parse_chain("Rotate by 45° about (2, 1) clockwise\r\nthen reflect in the line Y = (x + 4)/2;;"
                          "scale 2, 2 about the origin; reflect about x-axis; translate −1/3, 1e-3",
                          2)) ==
          "rotate 45 clockwise about 2,1; reflect y=(x+4)/2; scale 2; reflect x-axis; translate -1/3,0.001");
    CHECK(spelling_of(
              read_question("transform 1,1 --do 'reflect origin' --translate 1,2 --rotate 90 --pivot 3,3")
                  .question) == "transform 1,1 --do 'rotate 90 about 3,3; translate 1,2; reflect origin'");
}

TEST_CASE("a step that is degenerate or unclear is refused by name") {
    CHECK_REFUSED(traced("transform 1,1 --do 'reflect 0x+0y=3'"), "is no line");
    CHECK_REFUSED(traced("transform 1,1 --do 'reflect y=x*x'"), "first degree");
    CHECK_REFUSED(traced("transform 1,1 --do 'reflect y=x/0'"), "divides by 0");
    CHECK_REFUSED(traced("transform 1,1 --do 'scale 2 3'"), "no use for \"3\"");
    CHECK_REFUSED(traced("transform 1,1 --do 'shear x 2 about x=1'"), "such as y=2");
    CHECK_REFUSED(traced("transform 1,1 --do 'spin 3'"), "\"spin\"");
    CHECK_REFUSED(traced("transform 1,1 --do ';'"), "no step");
    CHECK_REFUSED(traced("transform 9,9 --do 'scale 1e9; scale 1e-9'"), "past the limit");
    CHECK_REFUSED(traced("transform 1,1 --do 'rotate 9' --pivot 1,2"), "--pivot");
    CHECK_REFUSED(traced("transform-3d 1,1,1 --do 'rotate 9 about 1,2,3 to 1,2,3'"), "no length");
    CHECK_REFUSED(traced("transform-3d 1,1,1 --do 'rotate 9'"), "needs its axis");
    CHECK_REFUSED(traced("transform-3d 1,1,1 --do 'project perspective 0'"), "in the screen");
    CHECK_REFUSED(traced("transform-3d 1,1,1 -10,2,0 --do 'rotate 30 about y; project perspective 5'"),
                  "P2 is then at");
    CHECK_REFUSED(parse_chain(join(Names(101, "scale 1"), ";"), 2), "100 steps");
}

TEST_CASE("the corners of a convex solid in any order are joined by its edges") {
    std::vector<Vec3> corners = mesh_of(Solid::cube).vertices;
    std::swap(corners[1], corners[6]);
    const auto edges = edges_among(corners);
    CHECK(edges.size() == 12);
    for (const auto& [from, to] : edges)
        CHECK(glm::distance(corners[from], corners[to]) == 2);
    CHECK(edges_among({{0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}}).size() == 4);
}

} // namespace rasterscope
