#include "input/unicode.hpp"
#include "io/scene_file.hpp"
#include "support/live_window.hpp"
#include "ui/widgets/stand_ins.hpp"

namespace rasterscope {

TEST_CASE("any bytes come back from their stand-ins and those fit 16 bits") {
    StandIns stand_ins;
    Dice dice(61);
    const Names pieces{"a",    "#",        "ș",  "ệ",
                       "😀",    "𝑥",        "汉", "\xef\xbf\xbd",
                       "\xe9", "\xf0\x9f", "\n", std::string_view("\0", 1)};
    for (int i = 0; i < 2000; ++i) {
        std::string text;
        for (Coord count = dice.between(0, 8); count > 0; --count)
            text += pieces[dice.between(0, std::ssize(pieces) - 1)];
        const std::string shown = stand_ins.disguised(text).value();
        REQUIRE(stand_ins.revealed(shown) == text);
        for (const char32_t character : decode_utf8(shown))
            REQUIRE((character > 0 && character < 0xd800));
    }
    std::string very_many;
    for (char32_t character = 0x10000; character < 0x20000; ++character)
        very_many += encode_utf8(character);
    CHECK_FALSE(stand_ins.disguised(very_many));
    stand_ins.tidy();
    CHECK(stand_ins.disguised("😎"));
}

TEST_CASE("text of any script is typed and pasted and copied and saved unchanged") {
    const LiveWindow window(red_line);
    const std::string text = "A😀##ș𝑥汉";
    {
        const Process clipboard(
            {"xclip", "-quiet", "-selection", "clipboard", window.screen.scratch.write("q", text)},
            window.screen.scratch.path("log"));
        REQUIRE(window.has_copied(text));
        LiveWindow::send("key t");
        window.click(window.place_of({5, 5}));
        LiveWindow::send("sleep 0.5 key ctrl+a ctrl+v Left BackSpace B");
        REQUIRE(eventually([&] { return window.saved().shapes.back().as<Text>()->text == "A😀##șB汉"; }));
    }
    LiveWindow::send("key ctrl+a ctrl+c");
    CHECK(window.has_copied("A😀##șB汉"));
}

TEST_CASE("Save As keeps a file's name whatever its bytes") {
    const VirtualScreen screen;
    const std::string path = screen.scratch.write("A😀\xe9##.json", "{" + std::string(red_line) + "}");
    const Process program({PROGRAM_PATH, path, "--size", "1280x720"});
    REQUIRE(eventually([&] { return !screen.find(red).empty(); }));
    LiveWindow::send("mousemove 640 712 key ctrl+shift+s sleep 0.5 key Home x Return");
    CHECK(eventually([&] { return std::filesystem::exists(screen.scratch.path("xA😀\xe9##.json")); }));
}

TEST_CASE("no length of text aborts the window") {
    const VirtualScreen screen;
    // Accents take no room, so all of them are in sight at once.
    for (const std::string piece : {"word ", "x", "\u0301"}) {
        const std::string text = join(std::vector<std::string>(30'000, piece), "");
        Scene scene = parse_scene(
            R"({"shapes": [{"type": "image", "path": "a"}, {"type": "text", "at": [0, 0], "text": "a"}]})");
        std::get<Image>(scene.shapes[0].geometry).file.name = std::get<Text>(scene.shapes[1].geometry).text =
            text;
        scene.lesson = {text, text};
        CHECK(Process({PROGRAM_PATH, "screenshot", screen.scratch.write("a.json", scene_text(scene)),
                       "--answer", screen.scratch.write("answer", text), "-o", screen.scratch.path("a.png")})
                  .wait() == 0);
    }
}

} // namespace rasterscope
