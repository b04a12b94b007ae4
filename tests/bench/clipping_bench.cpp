#include "bench/race.hpp"
#include "geometry/lattice.hpp"
#include "scene/clipping.hpp"

#include <agg_clip_liang_barsky.h>
#include <opencv2/imgproc.hpp>
#include <polyclipping/clipper.hpp>

namespace rasterscope {
namespace {

using PolygonPair = std::pair<Polygon, Polygon>;

/// An entrant whose run adds up its work as it goes.
Entrant summing(std::string name, std::function<double()> run) {
    const auto total = std::make_shared<double>();
    return {std::move(name), [] {}, [total, sum = std::move(run)] { *total = sum(); },
            [total] { return *total; }};
}

void race_segments(Race& race, const std::string& clipper) {
    Draws draws;
    std::vector<Line> lines(1'000'000);
    for (Line& line : lines)
        line = {draws.in({{0, 1919}, {0, 1079}}), draws.in({{0, 1919}, {0, 1079}})};
    const auto own = [&] {
        const ReadyWindow window({Box{480, 270, 1439, 809}, &algorithm_named(clipper)});
        std::vector<ClippedLine> parts;
        double length = 0;
        for (const Line& line : lines)
            for (const ClippedLine& part : window.parts_inside(line, parts))
                length += std::abs(part.to.x - part.from.x) + std::abs(part.to.y - part.from.y);
        return length;
    };
    const auto by_agg = [&] {
        double length = 0;
        for (const Line& line : lines) {
            Vec2 a = to_vec2(line.from);
            Vec2 b = to_vec2(line.to);
            if (agg::clip_line_segment(&a.x, &a.y, &b.x, &b.y, agg::rect_d(480, 270, 1439, 809)) < 4)
                length += std::abs(b.x - a.x) + std::abs(b.y - a.y);
        }
        return length;
    };
    const auto by_opencv = [&] {
        double length = 0;
        for (const Line& line : lines) {
            cv::Point2l a(line.from.x - 480, line.from.y - 270);
            cv::Point2l b(line.to.x - 480, line.to.y - 270);
            if (cv::clipLine(cv::Size2l(960, 540), a, b))
                length += static_cast<double>(std::abs(b.x - a.x) + std::abs(b.y - a.y));
        }
        return length;
    };
    race.run(clipper + ", 1,000,000 segments",
             {summing("rasterscope", own), summing("AGG", by_agg), summing("OpenCV", by_opencv)}, 0.01);
}

double area_of(const std::vector<Vec2>& points) {
    double twice = 0;
    for (std::size_t i = 0, before = points.size() - 1; i < points.size(); before = i++)
        twice += points[before].x * points[i].y - points[i].x * points[before].y;
    return twice / 2;
}

/// What AGG's polygon clipper leaves, which takes only a rectangle.
double area_by_agg(const Polygon& subject, const Box& window, std::vector<Vec2>& output) {
    const agg::rect_d box(window.x_min, window.y_min, window.x_max, window.y_max);
    output.clear();
    Vec2 from = subject.points.back();
    unsigned from_code = agg::clipping_flags(from.x, from.y, box);
    for (const Vec2 to : subject.points) {
        // As its vpgen_clip_polygon does.
        const unsigned code = agg::clipping_flags(to.x, to.y, box);
        std::array<double, 4> x{to.x};
        std::array<double, 4> y{to.y};
        const unsigned count =
            code != from_code ? agg::clip_liang_barsky(from.x, from.y, to.x, to.y, box, x.data(), y.data())
            : code == 0       ? 1
                              : 0;
        for (unsigned i = 0; i < count; ++i)
            output.emplace_back(x[i], y[i]);
        from = to;
        from_code = code;
    }
    return area_of(output);
}

/// All start from bare vertices, so rasterscope's time includes proving a polygon simple. With a `shared`
/// window, that is made ready once, as in a scene.
void race_polygons(Race& race, const std::string& id, const std::string& title,
                   const std::vector<PolygonPair>& pairs, const std::optional<WindowShape>& shared = {}) {
    std::vector<std::array<ClipperLib::Path, 2>> paths(pairs.size());
    for (std::size_t i = 0; i < pairs.size(); ++i)
        for (const int which : {0, 1})
            for (const Point p : outline_of(which == 0 ? pairs[i].first : pairs[i].second).points)
                paths[i][which].emplace_back(p.x, p.y);

    const PolygonClipper clipper = algorithm_named(id).as<PolygonClipper>();
    const auto own = [&] {
        const std::optional<Region> ready = shared ? std::optional(Region(*shared)) : std::nullopt;
        double area = 0;
        for (const auto& [subject, window] : pairs)
            for (const Ring& ring : ready ? clipper.clip(subject, *ready, Keep::inside)
                                          : clipper.clip(subject, Region(window), Keep::inside))
                area += area_of(to_polygon(ring).points);
        return area;
    };
    const auto by_clipper = [&] {
        double area = 0;
        for (const auto& [subject, window] : paths) {
            ClipperLib::Clipper peer;
            peer.AddPath(subject, ClipperLib::ptSubject, true);
            peer.AddPath(window, ClipperLib::ptClip, true);
            ClipperLib::Paths rings;
            peer.Execute(ClipperLib::ctIntersection, rings);
            for (const ClipperLib::Path& ring : rings)
                area += ClipperLib::Area(ring);
        }
        return area;
    };
    std::vector entrants{summing("rasterscope", own), summing("Clipper", by_clipper)};
    if (const Box* box = shared ? std::get_if<Box>(&*shared) : nullptr)
        entrants.push_back(summing("AGG", [&pairs, box] {
            double area = 0;
            std::vector<Vec2> output;
            for (const PolygonPair& pair : pairs)
                area += area_by_agg(pair.first, *box, output);
            return area;
        }));
    race.run(fmt::format("{}, {}", id, title), entrants, 0.001);
}

} // namespace

void race_clipping(Race& race) {
    race_segments(race, "cohen-sutherland");
    race_segments(race, "liang-barsky");
    Draws draws;
    std::vector<PolygonPair> pairs(2'000);
    for (PolygonPair& pair : pairs)
        pair = {draws.star({500, 500}, 32, 150, 300),
                draws.star(draws.in({{400, 600}, {400, 600}}), 32, 150, 300)};
    race_polygons(race, "weiler-atherton", "2,000 pairs of 32-gons", pairs);
    race_polygons(
        race, "weiler-atherton", "a pair of 5,000-gons",
        {{draws.star({0, 0}, 5'000, 80'000, 100'000), draws.star({30'000, 10'000}, 5'000, 80'000, 100'000)}});

    const auto race_window = [&](const std::string& name, const WindowShape& window, const Polygon& outline) {
        std::vector<PolygonPair> all(pairs.size());
        std::transform(pairs.begin(), pairs.end(), all.begin(), [&](const PolygonPair& pair) {
            return PolygonPair{pair.second, outline};
        });
        race_polygons(race, "sutherland-hodgman", "2,000 32-gons, " + name, all, window);
    };
    const Box box{300, 350, 700, 650};
    const Polygon octagon = draws.star({500, 500}, 8, 230, 230);
    race_window("rectangle", box, corners_of(box));
    race_window("octagon", octagon, octagon);
}

} // namespace rasterscope
