#include "fill/scanline_fill.hpp"
#include "problem/framing.hpp"
#include "scene/render.hpp"
#include "support/testing.hpp"
#include "support/traced.hpp"
#include "surface/faceted_solid.hpp"
#include "surface/illumination.hpp"

namespace rasterscope {
namespace {

using Owners = std::map<Point, Coord>;
using SpaceCorner = std::array<Rational, 3>;

/// For each pixel, every triangle's plane is solved there.
Owners owners_by_brute_force(const std::vector<SpaceCorner>& corners, Coord bits, bool smaller) {
    const auto [least, greatest] =
        std::minmax_element(corners.begin(), corners.end(), [](auto& a, auto& b) { return a[2] < b[2]; });
    const Rational range = (*greatest)[2] - (*least)[2];
    std::map<Point, Rational> nearest;
    Owners owners;
    for (std::size_t i = 0; i < corners.size(); i += 3) {
        Polygon outline;
        std::array<SpaceCorner, 2> sides;
        for (std::size_t k = 0; k < 3; ++k) {
            outline.points.push_back(to_vec2(ExactPoint{corners[i + k][0], corners[i + k][1]}));
            sides[0].at(k) = corners[i + 1].at(k) - corners[i].at(k);
            sides[1].at(k) = corners[i + 2].at(k) - corners[i].at(k);
        }
        const auto& [u, v] = sides;
        for (const Point p :
             lit_pixels(trace_scanline_fill(outline, FillRule::even_odd, Sampling::half_open))) {
            Rational z = corners[i][2] - ((u[1] * v[2] - u[2] * v[1]) * (p.x - corners[i][0]) +
                                          (u[2] * v[0] - u[0] * v[2]) * (p.y - corners[i][1])) /
                                             (u[0] * v[1] - u[1] * v[0]);
            if (bits > 0 && range > 0)
                z = ((z - (*least)[2]) * ((Coord{1} << bits) - 1) / range + Rational(1, 2)).floor();
            if (!nearest.contains(p) || (smaller ? z < nearest[p] : z > nearest[p])) {
                nearest[p] = z;
                owners[p] = static_cast<Coord>(i / 3 + 1);
            }
        }
    }
    return owners;
}

FrameBuffer drawn(std::string_view problem, const Depth& depth = rgb24) {
    return render(picture_of(read_question(problem).question).scene, depth);
}

std::size_t levels_in(const FrameBuffer& buffer) {
    std::set<Stored> levels;
    for (const Point p : lit_pixels(buffer))
        levels.insert(buffer.read(p));
    return levels.size();
}

} // namespace

TEST_CASE("a z-buffer agrees with one that solves every plane at every pixel") {
    Dice dice(1);
    for (int round = 0; round < 150; ++round) {
        // A third of the scenes lie in one plane, so that every overlap is a tie.
        std::vector<SpaceCorner> corners(12);
        for (SpaceCorner& corner : corners) {
            const Point p = dice.point(12);
            corner = {Rational(p.x, 2), Rational(p.y, 2),
                      round % 3 == 0 ? Rational(p.x + 2 * p.y, 30) : Rational(dice.between(-9, 9), 3)};
        }
        const Coord bits = std::array{0, 0, 1, 3, 32}.at(round % 5);
        const std::string problem =
            "z-buffer " +
            join(corners, " ", [](const SpaceCorner& corner) { return join(corner, ",", Show()); }) +
            (round % 2 == 0 ? "" : " --nearer smaller") +
            (bits > 0 ? fmt::format(" --depth-bits {}", bits) : "");
        Owners owners;
        for (const std::vector<Rational>& row : rows_in(traced(problem), "owners"))
            owners[{row[0].floor(), row[1].floor()}] = row[2].floor();
        INFO(problem);
        CHECK(owners == owners_by_brute_force(corners, bits, round % 2 != 0));
    }
}

TEST_CASE("too few depth bits let the far triangle through and each depth plane can be shown") {
    const std::string pair = "z-buffer 0,0,0 16,0,16 0,16,0 0,0,0.5 16,0,16.5 0,16,0.5";
    CHECK(levels_in(drawn(pair)) == 1);
    CHECK(levels_in(drawn(pair + " --depth-bits 8")) == 1);
    CHECK(levels_in(drawn(pair + " --depth-bits 3")) == 2);
    const std::string ramp = "z-buffer 0,0,0 7,0,7 0,7,0 --depth-bits 3 --show depths";
    for (Coord x = 0; x < 7; ++x) {
        CHECK(drawn(ramp, gray(3)).read({x, 0}) == x);
        CHECK(drawn(ramp + " --depth-plane 1", mono).read({x, 0}) == (x >> 1 & 1));
    }
    CHECK_REFUSED(traced(ramp + " --depth-plane 3"), "no plane 3");
    CHECK_REFUSED(traced("z-buffer 0,0,0 1,1,1 2,0,0 3,3,3"), "three vertices make a triangle");
}

TEST_CASE("a face is visible from the side that its normal points to and from no other") {
    const auto verdict = [](const std::string& rest) {
        return result_text(traced("back-face " + rest), "visible");
    };
    CHECK(result_text(traced("back-face 1,0,0 0,1/3,0 0,0,2 --eye 0,0,0"), "normal") == "2/3, 2, 1/3");
    CHECK(verdict("0,0,1 2,0,1 0,3,1 --eye 90,90,1.001") == "yes");
    CHECK(verdict("0,0,1 0,3,1 2,0,1 --eye 90,90,1.001") == "no");
    CHECK(verdict("0.1,0,0 0,0.1,0 0,0,0.1 --eye 0.3,-0.1,-0.1") == "no");
    CHECK(verdict("0,0,9 2,0,9 0,3,9 --viewer 0,0,1") == "yes");
    CHECK(verdict("0,0,0 1,1,1 2,2,2 --eye 0,0,9") == "no");
    CHECK_REFUSED(verdict("0,0,0 1,0,0 2,0,0 0,2,0 --eye 0,0,9"), "first three vertices");
    const auto warns = [](const std::string& face) {
        return traced("back-face " + face + " --eye 0,0,9").setup(Show()).find("bends inwards") !=
               std::string::npos;
    };
    CHECK(warns("0,0,0 2,1,0 4,0,0 2,4,0"));
    CHECK(!warns("2,1,0 4,0,0 2,4,0 0,0,0"));
}

TEST_CASE("the illumination equation gives what is worked by hand") {
    const auto intensity = [](const std::string& vectors) {
        return result_text(
            traced("illumination --ambient 0.1 --diffuse 0.5 --specular 0.25 --shininess 2 " + vectors),
            "intensity");
    };
    // N·L = 0.8, R = (−0.6, 0, 0.8).
    CHECK(intensity("--normal 0,0,7 --light 3,0,4 --viewer -3,0,4") == "0.75");
    CHECK(intensity("--normal 0,0,7 --light 3,0,4") == "0.66");
    CHECK(intensity("--normal 0,0,7 --light 3,0,4 --viewer 1,0,0") == "0.5");
    CHECK(intensity("--normal 0,0,7 --light 3,0,4 --ambient-light 2 --source 10") == "5.8");
    CHECK(intensity("--normal 1,2,3 --light 1,1,-1 --viewer -1,-1,1") == "0.1");
    CHECK_REFUSED(intensity("--normal 0,0,0 --light 1,1,1"), "has no direction");
}

TEST_CASE("every solid is closed and its faces point outwards") {
    for (const std::string_view name : split_at(faceted_solid_names, '|')) {
        const FacetedSolid solid = faceted_solid(name, 8);
        Vec3 total{};
        for (const auto& [a, b, c] : solid.triangles) {
            const Vec3 corner = solid.vertices[a].position;
            const Vec3 face =
                glm::cross(solid.vertices[b].position - corner, solid.vertices[c].position - corner);
            CHECK(glm::dot(face, solid.vertices[a].normal + solid.vertices[b].normal +
                                     solid.vertices[c].normal) > 0);
            total += face;
        }
        CHECK(glm::length(total) < 1e-12);
    }
}

TEST_CASE("a finely cut sphere is shaded as the true one and leaves no hole") {
    for (const std::string shading : {"flat", "gouraud", "phong"}) {
        const FrameBuffer buffer = drawn("shading sphere --size 40 --slices 200 --light 0,0,1 --ambient 0.2 "
                                         "--diffuse 0.8 --specular 0 --shading " +
                                             shading,
                                         gray(8));
        for_each_pixel(rect_between({-36, -36}, {36, 36}), [&](Point p) {
            if (const double out = glm::length(to_vec2(p)) / 40; out < 0.9)
                CHECK(std::abs(buffer.read(p) - 255 * (0.2 + 0.8 * std::sqrt(1 - out * out))) < 5);
        });
    }
}

TEST_CASE("flat shading has a level for each face and only Phong's keeps a highlight between the vertices") {
    const std::string cube =
        "shading cube --size 30 --ambient 0.1 --diffuse 0.1 --specular 0.8 --shininess 50 --shading ";
    CHECK(levels_in(drawn(cube + "flat --turn 20,25 --light -1,3,4")) == 3);
    CHECK(drawn(cube + "phong --turn 0,0 --light 0,0,1", gray(8)).read({0, 0}) == 255);
    CHECK(drawn(cube + "gouraud --turn 0,0 --light 0,0,1", gray(8)).read({0, 0}) < 50);
    CHECK(levels_in(drawn("shading sphere --shading phong", gray(2))) <= 3);
}

TEST_CASE("an intensity that is a tie as decimals rounds up") {
    CHECK(lit(white, 0.7 + 0.1 + 0.1).red == 230);
}

} // namespace rasterscope
