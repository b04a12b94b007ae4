#include "lab/session.hpp"

#include <numbers>

namespace rasterscope {

TEST_CASE("the sixteen colours are the VGA's and setbkcolor changes no pixel") {
    CHECK(vga_palette()[1] == Color{0, 0, 170});
    CHECK(vga_palette()[6] == Color{170, 85, 0});
    CHECK(vga_palette()[8] == Color{85, 85, 85});
    CHECK(vga_palette()[12] == Color{255, 85, 85});
    Session session;
    session.call("setbkcolor", {1});
    CHECK(picture_at(session.recording, 1).color({5, 5}) == black);
    CHECK(picture_at(session.recording, 2).color({5, 5}) == Color{0, 0, 170});
    CHECK(session.at(5, 5) == 0);
}

TEST_CASE("a bar has no outline and a filled polygon has one and drawpoly does not close") {
    Session session;
    session.call("setfillstyle", {1, 2});
    session.call("bar", {12, 12, 10, 10});
    CHECK(session.lit().size() == 9);
    CHECK(session.at(12, 12) == 2);
    session.call("fillpoly", {4, 20, 20, 24, 20, 24, 24, 20, 24});
    CHECK(session.lit().size() == 9 + 25);
    CHECK(session.at(20, 22) == 15);
    CHECK(session.at(22, 22) == 2);
    session.call("drawpoly", {3, 30, 30, 34, 30, 34, 34});
    CHECK(session.lit().size() == 9 + 25 + 9);
}

TEST_CASE("angles run counterclockwise on the screen") {
    Session session;
    session.call("arc", {100, 100, 0, 90, 10});
    CHECK(session.reach() == Rect{{100, 110}, {90, 100}});
    session.call("cleardevice");
    session.call("ellipse", {100, 100, 270, 90, 20, 10});
    CHECK(session.reach() == Rect{{100, 120}, {90, 110}});
    session.call("cleardevice");
    session.call("setfillstyle", {1, 4});
    session.call("pieslice", {100, 100, 180, 270, 10});
    CHECK(session.reach() == Rect{{90, 100}, {100, 110}});
    CHECK(session.at(97, 103) == 4);
}

TEST_CASE("lines have a pattern and a thickness and circles only the thickness") {
    Session session;
    session.call("setlinestyle", {4, 0x0003, 3});
    session.call("line", {0, 5, 17, 5});
    CHECK(within(session.lit(), span_rect(4, {0, 99})) == PixelSet{{0, 4}, {1, 4}, {16, 4}, {17, 4}});
    CHECK(session.lit().size() == 12);
    session.call("cleardevice");
    session.call("circle", {50, 50, 20});
    CHECK(session.reach() == Rect{{29, 71}, {29, 71}});
    session.call("floodfill", {50, 50, 15});
    CHECK(session.at(0, 0) == 0);
}

TEST_CASE("floodfill stops only at the border and a pattern's gaps are colour 0") {
    Session session;
    session.call("setfillstyle", {1, 2});
    session.call("bar", {0, 0, 20, 20});
    session.call("rectangle", {0, 0, 20, 20});
    session.call("setfillstyle", {2, 2});
    session.call("floodfill", {5, 5, 15});
    CHECK(session.at(19, 1) == 2);
    CHECK(session.at(19, 2) == 0);
    CHECK(session.at(1, 17) == 2);
    CHECK(session.at(21, 1) == 0);
}

TEST_CASE("a viewport moves the origin and clips and one off the screen is an error") {
    Session session;
    session.call("setviewport", {10, 20, 14, 29, 1});
    session.call("line", {-5, 0, 50, 0});
    CHECK(session.reach() == Rect{{10, 14}, {20, 20}});
    session.call("setviewport", {0, 0, 640, 480, 1});
    CHECK(session.call("graphresult") == -11);
    CHECK(session.call("graphresult") == 0);
    session.call("setviewport", {10, 20, 14, 29, 0});
    session.call("lineto", {-15, 0});
    CHECK(session.reach() == Rect{{0, 14}, {20, 20}});
    CHECK(session.recording.calls.back().off_screen == 5);
    CHECK(session.call("getx") == -15);
}

TEST_CASE("text hangs from its top left in cells of eight") {
    Session session;
    session.call("outtextxy", {100, 50, 'H', 'H'});
    CHECK(session.reach() == Rect{{101, 113}, {50, 56}});
    CHECK(session.recording.describe(1) == "outtextxy(100, 50, \"HH\")");
    session.call("cleardevice");
    session.call("settextstyle", {0, 1, 2});
    session.call("outtextxy", {100, 50, 'H', 'H'});
    CHECK(session.reach() == Rect{{100, 113}, {54, 79}});
    CHECK(session.call("textwidth", {'H', 'H'}) == 32);
}

TEST_CASE("wild arguments cost little and the history names each call that wrote a pixel") {
    Session session;
    constexpr std::int32_t most = INT32_MAX;
    session.call("line", {-most, -most, most, most});
    session.call("circle", {0, 0, most});
    session.call("putpixel", {most, 3, 1});
    session.call("putpixel", {3, 3, 18});
    CHECK(session.recording.calls[3].off_screen == 1);
    CHECK(session.recording.history({3, 3}) == std::vector<std::pair<std::size_t, Stored>>{{1, 15}, {4, 2}});
    CHECK_REFUSED(session.call("line", {1}), "wrote over");
}

TEST_CASE("the write mode is for lines alone and a pie slice has no dashes") {
    const std::vector<std::pair<std::string, std::vector<std::int32_t>>> exempt{
        {"fillpoly", {3, 10, 10, 30, 10, 10, 30}},
        {"bar3d", {10, 10, 30, 30, 5, 1}},
        {"pieslice", {30, 30, 0, 90, 20}},
        {"sector", {30, 30, 0, 90, 20, 9}},
        {"circle", {30, 30, 9}},
        {"fillellipse", {30, 30, 9, 5}}};
    for (const auto& [name, arguments] : exempt) {
        Session copying;
        Session flipping;
        flipping.call("setwritemode", {1});
        if (name != "fillpoly" && name != "bar3d")
            flipping.call("setlinestyle", {1, 0, 1});
        for (Session* session : {&copying, &flipping}) {
            session->call("setfillstyle", {1, 4});
            session->call(name, arguments);
            session->call(name, arguments);
        }
        INFO(name);
        CHECK(copying.picture() == flipping.picture());
    }
    Session session;
    session.call("setwritemode", {1});
    session.call("rectangle", {1, 1, 9, 9});
    CHECK(session.at(5, 1) == 15);
    session.call("rectangle", {1, 1, 9, 9});
    CHECK(session.lit().empty());
}

TEST_CASE("putimage combines by each operator and an image has Borland's size and layout") {
    Session session;
    CHECK(session.call("imagesize", {0, 0, 19, 9}) == 6 + 10 * 4 * 3);
    session.call("putpixel", {1, 0, 12});
    session.call("getimage", {0, 0, 1, 0});
    const std::string image = session.bgi.parcel;
    CHECK(image == std::string("\1\0\0\0\x40\x40\0\0\0\0", 10));
    const std::array<std::pair<Stored, Stored>, 5> results{{{0, 12}, {10, 6}, {10, 14}, {0, 8}, {15, 3}}};
    for (int operation = 0; operation < 5; ++operation) {
        session.call("setfillstyle", {1, 10});
        session.call("bar", {50, 50, 60, 60});
        session.bgi.parcel = image;
        session.call("putimage", {50, 50, operation});
        CHECK(std::pair(session.at(50, 50), session.at(51, 50)) == results.at(operation));
        CHECK(session.at(52, 50) == 10);
    }
    session.bgi.parcel = "rubbish";
    CHECK_REFUSED(session.call("putimage", {0, 0, 0}), "getimage did not save");
}

TEST_CASE("the palette changes how pixels look and graphdefaults puts it back") {
    Session session;
    session.call("putpixel", {0, 0, 1});
    session.call("putpixel", {1, 0, 14});
    session.call("setpalette", {1, 0b100100});
    CHECK(session.picture().color({0, 0}) == Color{255, 0, 0});
    session.call("setrgbpalette", {14, 63, 21, 0});
    CHECK(session.picture().color({1, 0}) == Color{255, 85, 0});
    session.call("setrgbpalette", {14, 252, 0, 84});
    CHECK(session.picture().color({1, 0}) == Color{255, 0, 85});
    session.call("getpalette");
    CHECK(session.bgi.parcel.substr(0, 3) == std::string("\20\0\44", 3));
    session.call("graphdefaults");
    CHECK(session.picture().color({0, 0}) == Color{0, 0, 170});
}

TEST_CASE("each setting can be asked for") {
    using Fields = std::vector<std::int32_t>;
    Session session;
    session.call("setlinestyle", {4, 0x00ff, 3});
    CHECK(session.answer("getlinesettings") == Fields{4, 255, 3});
    session.call("setfillpattern", {1, 2, 3, 4, 5, 6, 7, 8, 9});
    CHECK(session.answer("getfillsettings") == Fields{12, 9});
    session.call("setviewport", {1, 2, 300, 400, 0});
    CHECK(session.answer("getviewsettings") == Fields{1, 2, 300, 400, 0});
    session.call("ellipse", {100, 100, 90, 180, 20, 10});
    CHECK(session.answer("getarccoords") == Fields{100, 100, 100, 90, 80, 100});
    session.call("settextstyle", {1, 0, 4});
    const int width = session.call("textwidth", {'H'});
    const int height = session.call("textheight");
    session.call("setusercharsize", {2, 1, 1, 1});
    CHECK(session.answer("gettextsettings") == Fields{1, 0, 0, 0, 2});
    CHECK(session.call("textwidth", {'H'}) == 2 * width);
    CHECK(session.call("textheight") == height);
}

TEST_CASE("a mode has its size and colours and its circles follow its aspect") {
    Session session;
    session.call("initgraph", {9, 1});
    session.call("circle", {320, 175, 96});
    CHECK(session.picture().bounds() == Rect{{0, 639}, {0, 349}});
    CHECK(session.reach() == Rect{{224, 416}, {105, 245}});
    session.call("initgraph", {1, 1});
    session.call("putpixel", {319, 199, 6});
    CHECK(session.picture().color({319, 199}) == Color{255, 85, 255});
    CHECK(session.answer("getmoderange", {1}) == std::vector<std::int32_t>{0, 4});
}

TEST_CASE("printed text takes cells from the top left and never scrolls") {
    Session session;
    session.call("gotoxy", {80, 2});
    session.call("printf", {'H', 'H'});
    CHECK(session.reach() == Rect{{0, 638}, {19, 43}});
    CHECK(session.call("wherex") == 2);
    CHECK(plotted(session.recording, session.recording.calls.size()).empty());
    session.call("gotoxy", {1, 30});
    session.call("printf", {'\n', 'H'});
    CHECK(session.reach() == Rect{{0, 638}, {19, 43}});
    CHECK(session.bgi.notes.size() == 1);
    session.call("clrscr");
    CHECK(session.lit().empty());
    CHECK(session.call("wherey") == 1);
}

TEST_CASE("a recording that starts over keeps each page as it stands") {
    Session session(winbgim());
    session.call("line", {0, 0, 9, 9});
    session.call("swapbuffers");
    session.call("circle", {50, 50, 9});
    const FrameBuffer shown = session.picture();
    session.bgi.start_over();
    CHECK(session.recording.calls.size() == 1);
    CHECK(session.picture() == shown);
    session.call("swapbuffers");
    CHECK(session.reach() == Rect{{41, 59}, {41, 59}});
}

TEST_CASE("a thick curve is the pixels within half its thickness of the true one") {
    for (const Point radii : {Point{18, 18}, {1, 1}, {30, 7}, {4, 25}, {12, 0}}) {
        Session session;
        session.call("setlinestyle", {0, 0, 3});
        session.call("ellipse", {50, 50, 0, 360, static_cast<int>(radii.x), static_cast<int>(radii.y)});
        std::vector<Vec2> curve(720);
        for (int i = 0; i < 720; ++i)
            curve[i] = 50.0 + to_vec2(radii) * Vec2(std::cos(i * std::numbers::pi / 360),
                                                    std::sin(i * std::numbers::pi / 360));
        for_each_pixel(rect_between({15, 15}, {85, 85}), [&](Point p) {
            double distance = 100;
            for (const Vec2 point : curve)
                distance = std::min(distance, glm::distance(point, to_vec2(p)));
            CAPTURE(radii, p);
            REQUIRE((std::abs(distance - 1.5) < 0.02 || (session.at(p.x, p.y) != 0) == (distance < 1.5)));
        });
    }
}

TEST_CASE("a thick arc is its part of the thick circle and an end on a tie rounds up") {
    Session session;
    session.call("setlinestyle", {0, 0, 3});
    session.call("circle", {50, 50, 19});
    const PixelSet whole = session.lit();
    session.call("cleardevice");
    session.call("arc", {50, 50, 0, 90, 19});
    CHECK(session.lit() == within(whole, rect_between({50, 50}, {99, 0})));
    CHECK(ArcSweep{{{}, {19, 19}}, {-30, 60}}.end(0) == Point{16, 10});
}

} // namespace rasterscope
