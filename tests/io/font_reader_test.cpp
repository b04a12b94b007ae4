#include "embedded/embedded.hpp"
#include "io/fonts/font_reader.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/links.hpp"
#include "scene/extent.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "support/command_line.hpp"
#include "support/shapes.hpp"

namespace rasterscope {
namespace {

/// An empty space, a j that hangs to the left and below, and a character beyond ASCII.
constexpr std::string_view small_bdf = R"(STARTFONT 2.1
FONT small
SIZE 4 75 75
FONTBOUNDINGBOX 3 4 -1 -1
STARTPROPERTIES 4
FONT_ASCENT 3
FONT_DESCENT 1
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 3
STARTCHAR space
ENCODING 32
SWIDTH 500 0
DWIDTH 5 0
BBX 0 0 0 0
BITMAP
ENDCHAR
STARTCHAR j
ENCODING 106
SWIDTH 500 0
DWIDTH 2 0
BBX 2 2 -1 -1
BITMAP
40
80
ENDCHAR
STARTCHAR Zhe
ENCODING 1046
SWIDTH 500 0
DWIDTH 3 0
BBX 1 1 1 2
BITMAP
80
ENDCHAR
ENDFONT
)";

Shape text_in(const std::string& font, const std::string& text) {
    return with_file(make_shape(Text{{}, text}), font);
}

PixelSet pixels_of(const Shape& shape) {
    PixelSet pixels = lit_pixels(trace_of(shape));
    CHECK(within(pixels, extent_of(shape, YAxis::up)) == pixels);
    return pixels;
}

} // namespace

TEST_CASE("a BDF font keeps its empty glyphs and overhangs and reads UTF-8") {
    const Scratch scratch;
    const std::string font = scratch.write("small.bdf", small_bdf);
    CHECK(pixels_of(text_in(font, "j Ж")) == PixelSet{{-1, -1}, {0, 0}, {8, 2}});
    CHECK(pixels_of(text_in(scratch.write("typed.bdf", "\xef\xbb\xbf" + std::string(trimmed(small_bdf))),
                            "Ж")) == PixelSet{{1, 2}});
    CHECK(pixels_of(text_in(font, "?")).size() == 8);
    CHECK(run({"trace", "bitmap-glyph", " ", "--font", font}).status == 0);

    // The j is in sight though its pen is not.
    CHECK(drawn(text_in(font, "j"), rect_between({-5, -5}, {-1, -1})).size() == 1);
    const Scene scene = load_scene(scratch.write(
        "a.json", R"({"shapes": [{"type": "text", "at": [0, 0], "text": "j", "font": "small.bdf"}]})"));
    CHECK(scene.shapes.at(0).as<Text>()->size == 4);
}

TEST_CASE("a gzipped PCF font of the system is read") {
    const Shape letter = text_in("/usr/share/fonts/X11/misc/6x13.pcf.gz", "T");
    PixelSet expected;
    for (Coord i = 0; i < 9; ++i)
        expected.insert({{2, i}, {std::min<Coord>(i, 4), 8}});
    CHECK(letter.as<Text>()->size == 13);
    CHECK(pixels_of(letter) == expected);
}

TEST_CASE("an outline font is made into dots at any size") {
    const Scratch scratch;
    for (const char* name : {"fonts/text", "fonts/mono"}) {
        Shape shape = text_in(scratch.write("font.otf", embedded_file(name)), "H");
        std::get<Text>(shape.geometry).size = 200;
        const Rect bounds = written_bounds(trace_of(shape));
        CHECK(bounds.rows.first == 0);
        CHECK(std::abs(bounds.rows.size() - 146) < 5);
        std::get<Text>(shape.geometry).size = 5000;
        CHECK_REFUSED(check_drawable(shape), "past the limit");
    }
}

TEST_CASE("a Hershey font is read by column") {
    // The number and the count run together, a pair is split over two lines, and " R" lifts the pen.
    std::string long_glyph = "12345101PT";
    for (int i = 0; i < 100; ++i)
        long_glyph += "RR";
    const auto font = parse_hershey("    1  1JZ\r\n  714  6MWRFR\r\nT RRYQZ\r\n" + long_glyph);
    CHECK(font->strokes(' ')->advance == 16);
    CHECK(strokes_text(font->strokes('!')->strokes) == "5,21 5,7 | 5,2 4,1");
    CHECK(font->strokes('"')->strokes.size() == 100);
    CHECK(font->strokes('#') == nullptr);
    CHECK_REFUSED(parse_hershey("    1  1JZ\n    2  9MWRF"), "line 2");
    CHECK_REFUSED(parse_hershey("hello"), "columns 6 to 8");
}

TEST_CASE("every Hershey font of the system is read and drawn within its extent") {
    int count = 0;
    for (const auto& file : std::filesystem::directory_iterator("/usr/share/hershey-fonts")) {
        CAPTURE(file.path().string());
        CHECK_FALSE(pixels_of(text_in(file.path(), "ABC abc")).empty());
        ++count;
    }
    CHECK(count > 20);
    CHECK(written_bounds(trace_of(text_in("/usr/share/hershey-fonts/futural.jhf", "H"))) ==
          rect_between({4, 0}, {18, 21}));
}

TEST_CASE("a damaged font is refused by its name and its cause") {
    const Scratch scratch;
    CHECK_REFUSED(load_font(scratch.write("a.bdf", small_bdf.substr(0, 330))), "a.bdf: this");
    CHECK_REFUSED(load_font(scratch.write("b.ttf", "words")), "b.ttf: this");
    CHECK_REFUSED(load_font(scratch.write("c.ttf", embedded_file("fonts/mono").substr(0, 9000))),
                  "c.ttf: this");
    CHECK(with_words(run_line("trace bitmap-glyph A --font /usr/share/hershey-fonts/futural.jhf").errors,
                     "stroke method") == "stroke method");
    const Scene scene = parse_scene(
        R"({"shapes": [{"type": "text", "at": [0, 0], "text": "A", "font": "gone.bdf"}]})", scratch.path());
    CHECK_REFUSED(check_links(scene), "gone.bdf");
    CHECK(with_words(scene_text(scene), "gone.bdf") == "gone.bdf");
}

TEST_CASE("a BDF font may start with comments and lack its last line end") {
    const Scratch scratch;
    const std::string font = "\r\nCOMMENT STARTFONT\nCOMMENT\n\n" + std::string(trimmed(small_bdf));
    CHECK(pixels_of(text_in(scratch.write("a.bdf", font), "Ж")) == PixelSet{{1, 2}});
}

TEST_CASE("a font's own encoding says which letter each glyph is") {
    const Scratch scratch;
    const auto font_in = [&](std::string_view registry, std::string_view part, int code) {
        std::string text(small_bdf);
        text.replace(text.find("1046"), 4, std::to_string(code));
        text.replace(text.find("\"1\"") + 1, 1, part);
        return load_font(scratch.write("a.bdf", text.replace(text.find("ISO10646"), 8, registry)));
    };
    for (const auto& [registry, part, code, letter] : {std::tuple{"KOI8", "R", 0xf6, U'Ж'},
                                                       {"ISO8859", "2", 0xb3, U'ł'},
                                                       {"microsoft", "cp1251", 0xc6, U'Ж'},
                                                       {"Adobe", "Symbol", 0x61, U'α'},
                                                       {"JISX0208.1983", "0", 0x2422, U'あ'},
                                                       {"TIS620.2529", "1", 0xa1, U'ก'}}) {
        CAPTURE(registry);
        const auto font = font_in(registry, part, code);
        REQUIRE(font->bitmap(letter, 4) != nullptr);
        CHECK(font->bitmap(letter, 4)->corner == Point{1, 2});
        CHECK(font->bitmap(code, 4) == nullptr);
        CHECK(font->warning.empty());
    }
    const auto unknown = font_in("Misc", "FontSpecific", 0xe9);
    CHECK(unknown->bitmap(U'é', 4) != nullptr);
    CHECK(with_words(unknown->warning, "misc-fontspecific") == "misc-fontspecific");
}

} // namespace rasterscope
