#include "bench/race.hpp"
#include "catalog/recipe.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"

#include <agg_pixfmt_gray.h>
#include <agg_pixfmt_rgb.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_primitives.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_bin.h>
#include <gd.h>
#include <opencv2/imgproc.hpp>

namespace rasterscope {
namespace {

constexpr int width = 1920;
constexpr int height = 1080;
constexpr Rect screen{{0, width - 1}, {0, height - 1}};

/// Not a gray, so that no library can set a row of it byte by byte. Its red is what a gray buffer gets.
constexpr Color ink{200, 120, 40};

/// A shape in the ints that the peers take.
struct Figure {
    std::vector<cv::Point> points{};
    std::vector<gdPoint> gd_points{};
    int radius = 0;
};

enum class Kind : std::uint8_t { lines, circles, polygons, triangles, flood };

struct Workload {
    std::string title;
    Kind kind;
    Scene scene{.frame = {width, height}};
    std::vector<Figure> figures{};
    std::vector<Rect> walls{}; ///< drawn before the clock starts

    void add(Geometry geometry, const std::vector<Point>& points, Coord radius = 0) {
        scene.shapes.push_back(make_shape(std::move(geometry)));
        scene.shapes.back().color = ink;
        Figure& figure = figures.emplace_back(Figure{.radius = static_cast<int>(radius)});
        for (const Point p : points) {
            figure.points.emplace_back(static_cast<int>(p.x), static_cast<int>(p.y));
            figure.gd_points.push_back({static_cast<int>(p.x), static_cast<int>(p.y)});
        }
    }
};

/// One library's buffer, and how it draws a figure.
template <class Canvas>
Entrant entrant(const std::string& name, const Workload& load, bool color) {
    const auto canvas = std::make_shared<Canvas>(load, color);
    const auto prepare = [canvas, &load] {
        canvas->paint(screen, 0);
        for (const Rect& wall : load.walls)
            canvas->paint(wall, 255);
    };
    const auto draw = [canvas](std::size_t count) {
        for (std::size_t i = 0; i < count; ++i)
            canvas->draw(i);
    };
    // All the shapes together leave the buffer full, whoever draws them, so a few are counted too.
    const auto work = [=, &load] {
        double product = 1;
        for (const std::size_t count :
             {std::min<std::size_t>(load.figures.size(), 40), load.figures.size()}) {
            prepare();
            draw(count);
            double lit = 0;
            for_each_pixel(screen, [&](Point p) {
                lit += canvas->is_lit(static_cast<int>(p.x), static_cast<int>(p.y)) ? 1 : 0;
            });
            product *= lit;
        }
        return product;
    };
    return {name, prepare, [draw, &load] { draw(load.figures.size()); }, work};
}

/// Through the Renderer, as a scene is drawn.
struct Own {
    Own(const Workload& given, bool color)
        : load(given), renderer(std::in_place, load.scene, color ? rgb24 : gray(8)) {}

    void paint(const Rect& area, Stored value) {
        FrameBuffer buffer = renderer->take();
        buffer.fill(area, value);
        renderer.emplace(load.scene, std::move(buffer));
    }
    void draw(std::size_t i) { renderer->draw(load.scene.shapes[i]); }
    bool is_lit(int x, int y) const { return renderer->buffer().read({x, y}) != 0; }

    const Workload& load;
    std::optional<Renderer> renderer;
};

struct OpenCv {
    OpenCv(const Workload& given, bool color)
        : load(given), image(height, width, color ? CV_8UC3 : CV_8UC1) {}

    void paint(const Rect& area, int value) {
        image(cv::Range(static_cast<int>(area.rows.first), static_cast<int>(area.rows.last) + 1),
              cv::Range(static_cast<int>(area.columns.first), static_cast<int>(area.columns.last) + 1)) =
            cv::Scalar::all(value);
    }
    void draw(std::size_t i) {
        const cv::Scalar color(ink.red, ink.green, ink.blue);
        const cv::Point* points = load.figures[i].points.data();
        const auto count = static_cast<int>(load.figures[i].points.size());
        if (load.kind == Kind::lines)
            cv::line(image, points[0], points[1], color);
        else if (load.kind == Kind::circles)
            cv::circle(image, points[0], load.figures[i].radius, color);
        else if (load.kind == Kind::polygons)
            cv::fillPoly(image, &points, &count, 1, color);
        else if (load.kind == Kind::triangles)
            cv::fillConvexPoly(image, points, count, color);
        else
            cv::floodFill(image, points[0], color);
    }
    bool is_lit(int x, int y) const { return *image.ptr(y, x) != 0; }

    const Workload& load;
    cv::Mat image;
};

/// Its aliased primitives, and for polygons its rasterizer with a binary scan line. It has no flood fill.
template <class Format>
struct Agg {
    Agg(const Workload& given, bool /*color*/) : load(given) {
        rasterizer.clip_box(0, 0, width, height);
        rasterizer.gamma(agg::gamma_threshold(0.5));
        primitives.line_color(color);
    }

    void paint(const Rect& /*area*/, int /*value*/) { std::fill(bytes.begin(), bytes.end(), 0); }
    void draw(std::size_t i) {
        const std::vector<cv::Point>& points = load.figures[i].points;
        if (load.kind == Kind::lines)
            return primitives.line(256 * points[0].x, 256 * points[0].y, 256 * points[1].x, 256 * points[1].y,
                                   true);
        if (load.kind == Kind::circles)
            return primitives.ellipse(points[0].x, points[0].y, load.figures[i].radius,
                                      load.figures[i].radius);
        rasterizer.reset();
        for (const cv::Point& p : points)
            rasterizer.add_vertex(p.x, p.y,
                                  &p == points.data() ? agg::path_cmd_move_to : agg::path_cmd_line_to);
        agg::render_scanlines_bin_solid(rasterizer, scanline, base, color);
    }
    bool is_lit(int x, int y) const { return rows.row_ptr(y)[x * Format::pix_width] != 0; }

    const Workload& load;
    typename Format::color_type color{agg::rgba8(ink.red, ink.green, ink.blue)};
    std::vector<std::uint8_t> bytes = std::vector<std::uint8_t>(screen.area() * Format::pix_width);
    agg::rendering_buffer rows{bytes.data(), width, height, width* static_cast<int>(Format::pix_width)};
    Format format{rows};
    agg::renderer_base<Format> base{format};
    agg::renderer_primitives<agg::renderer_base<Format>> primitives{base};
    agg::rasterizer_scanline_aa<> rasterizer;
    agg::scanline_bin scanline;
};

struct Gd {
    Gd(const Workload& given, bool in_color)
        : load(given), image(in_color ? gdImageCreateTrueColor(width, height) : gdImageCreate(width, height),
                             gdImageDestroy),
          color(in_color ? gdTrueColor(ink.red, ink.green, ink.blue) : ink.red) {
        gdImageAlphaBlending(image.get(), gdEffectReplace);
        for (int level = 0; level < 256 && !in_color; ++level)
            gdImageColorAllocate(image.get(), level, level, level);
    }

    void paint(const Rect& area, int value) const {
        for_each_pixel(area, [&](Point p) {
            gdImageSetPixel(image.get(), static_cast<int>(p.x), static_cast<int>(p.y), value);
        });
    }
    void draw(std::size_t i) const {
        const Figure& figure = load.figures[i];
        const gdPoint* points = figure.gd_points.data();
        if (load.kind == Kind::lines)
            gdImageLine(image.get(), points[0].x, points[0].y, points[1].x, points[1].y, color);
        else if (load.kind == Kind::circles)
            gdImageEllipse(image.get(), points[0].x, points[0].y, 2 * figure.radius, 2 * figure.radius,
                           color);
        else if (load.kind != Kind::flood)
            gdImageFilledPolygon(image.get(), const_cast<gdPoint*>(points),
                                 static_cast<int>(figure.points.size()), color);
        else
            gdImageFill(image.get(), points[0].x, points[0].y, color);
    }
    bool is_lit(int x, int y) const { return gdImageGetPixel(image.get(), x, y) != 0; }

    const Workload& load;
    std::unique_ptr<gdImage, decltype(&gdImageDestroy)> image;
    int color;
};

std::vector<Workload> make_workloads() {
    Draws draws;
    std::vector<Workload> all{{"100,000 lines", Kind::lines},    {"20,000 circles", Kind::circles},
                              {"2,000 16-gons", Kind::polygons}, {"flood, empty", Kind::flood},
                              {"flood, maze", Kind::flood},      {"100,000 triangles", Kind::triangles}};
    for (int i = 0; i < 100'000; ++i) {
        const Line line{draws.in(screen), draws.in(screen)};
        all[0].add(line, {line.from, line.to});
    }
    for (int i = 0; i < 20'000; ++i) {
        const Circle circle{draws.in(screen), draws.between(1, 300)};
        all[1].add(circle, {circle.center}, circle.radius);
    }
    for (int i = 0; i < 2'000; ++i) {
        const Polygon polygon = draws.star(draws.in(screen), 16, 50, 150);
        all[2].add(polygon, outline_of(polygon).points);
    }
    all[3].add(Seed{{960, 540}}, {{960, 540}});
    all[4].add(Seed{{0, 0}}, {{0, 0}});
    // Every other column is a wall, open at the top and the bottom by turns.
    for (Coord x = 1; x < width; x += 2)
        all[4].walls.push_back({{x, x}, x % 4 == 1 ? Interval{0, height - 2} : Interval{1, height - 1}});
    for (int i = 0; i < 100'000; ++i) {
        const Point corner = draws.in(screen);
        const Rect box = rect_between(corner, corner + Point{16, 16});
        const std::vector points{draws.in(box), draws.in(box), draws.in(box)};
        all[5].add(Construction{algorithm_named("triangle-fill").recipe,
                                {{"points", value_of(to_positions(points))}}},
                   points);
    }
    return all;
}

} // namespace

void race_drawing(Race& race) {
    cv::setNumThreads(1);
    for (const Workload& load : make_workloads())
        for (const bool color : {false, true}) {
            std::vector entrants{entrant<Own>("rasterscope", load, color),
                                 entrant<OpenCv>("OpenCV", load, color), entrant<Gd>("libgd", load, color)};
            if (load.kind != Kind::flood && color)
                entrants.insert(entrants.end(), {entrant<Agg<agg::pixfmt_rgb24>>("AGG/24", load, color),
                                                 entrant<Agg<agg::pixfmt_rgba32>>("AGG/32", load, color)});
            else if (load.kind != Kind::flood)
                entrants.push_back(entrant<Agg<agg::pixfmt_gray8>>("AGG", load, color));
            // The libraries differ on ties, and on whether a polygon's outline is a part of it. Of a small
            // triangle, the outline is over a third.
            race.run(load.title + (color ? ", colour" : ", gray"), entrants,
                     load.kind == Kind::flood       ? 0
                     : load.kind == Kind::triangles ? 1
                                                    : 0.05);
        }
}

} // namespace rasterscope
