#include "io/scenes/lessons.hpp"
#include "support/testing.hpp"
#include "support/virtual_screen.hpp"
#include "ui/shell/main_window.hpp"
#include <glad/gl.h>

namespace rasterscope {
namespace {

/// Clicks, drags and types at random in the real panels.
class Monkey {
public:
    Monkey(Window& window, const Scene& scene, std::uint64_t seed)
        : main_(window, Editor(scene), {}), dice_(seed),
          size_(seed % 3 == 0 ? Point{390, 844} : Point{1280, 720}), starts_{{editor().id, scene}} {
        // With no patience, jobs are still running while the scene changes under them.
        if (seed % 2 == 0)
            editor().pace.patience = 0;
    }

    void play(View view, int moves) {
        main_.workspace().view = view;
        for (int move = 0; move < moves; ++move) {
            const Coord kind = dice_.between(0, 19);
            const Point at =
                kind % 2 == 0
                    ? Point{dice_.between(size_.x * 18 / 100, size_.x * 78 / 100), dice_.between(50, 440)}
                    : Point{dice_.between(0, size_.x - 1), dice_.between(36, size_.y - 1)};
            if (kind < 8)
                drag(at, at);
            else if (kind < 14)
                drag(at, at + dice_.point(150));
            else if (kind < 15)
                send({MouseMoved{to_vec2(at)}, Pinched{to_vec2(at), {3, 1}, 1.05},
                      WheelTurned{to_vec2(Point{0, dice_.between(-3, 3)})}});
            else if (kind < 18)
                press();
            else if (dice_.between(0, 5) > 0)
                type();
            else
                pose();
        }
    }

    /// Undoes everything, and then redoes it.
    void check_history() {
        key(Key::escape);
        main_.workspace().gestures.cancel();
        editor().document.commit();
        const Scene end = editor().scene();
        int steps = 0;
        for (; editor().document.can_undo(); ++steps)
            editor().undo();
        CHECK(editor().scene() == starts_.at(editor().id));
        CHECK_FALSE(editor().document.modified());
        send({});
        for (int step = 0; step < steps; ++step)
            editor().redo();
        CHECK(editor().scene() == end);
        send({});
        edits += undo_every_sheet();
    }

    int edits = 0;

private:
    Editor& editor() { return main_.workspace().editor; }

    /// Goes back through the problems that were posed, to the first scene. Returns the number of edits
    /// undone.
    int undo_every_sheet() {
        int steps = 0;
        for (std::uint64_t left = 0; left != editor().id; editor().undo()) {
            for (; editor().document.can_undo(); ++steps)
                editor().undo();
            CHECK(editor().scene() == starts_.at(editor().id));
            left = editor().id;
        }
        return steps;
    }

    void send(const std::vector<Event>& events) {
        main_.frame(events, size_, 0.05);
        // It is kept out of the dialogs, where it could save over a file.
        if (main_.dialogs().is_open())
            for (const bool down : {true, false})
                main_.frame(std::vector<Event>{KeyChanged{Key::escape, down, {}}}, size_, 0.05);
        starts_.try_emplace(editor().id, editor().scene());
    }

    void drag(Point from, Point to) {
        const int button = dice_.between(0, 15) == 0 ? 1 : 0;
        send({MouseMoved{to_vec2(from)}});
        send({ButtonChanged{button, true, {}, size_.x < size_.y ? to_vec2(to - from) : Vec2()}});
        if (to != from)
            send({MouseMoved{to_vec2(from + to) / 2.0}});
        if (to != from && dice_.between(0, 9) == 0)
            press();
        send({MouseMoved{to_vec2(to)}});
        send({ButtonChanged{button, false, {}}});
    }

    void key(Key which, Modifiers modifiers = {}) {
        send({KeyChanged{which, true, modifiers}});
        send({KeyChanged{which, false, {}}});
    }

    void press() {
        const std::array named{Key::space, Key::escape,  Key::enter, Key::del,  Key::right, Key::left,
                               Key::end,   Key::page_up, Key::tab,   Key::down, Key::f5};
        const Coord kind = dice_.between(0, 5);
        if (kind < 3)
            key(static_cast<Key>('a' + dice_.between(0, 25)));
        else if (kind < 5)
            key(named.at(dice_.between(0, std::ssize(named) - 1)), {.shift = dice_.between(0, 3) == 0});
        else
            key(static_cast<Key>("zydt"[dice_.between(0, 3)]), {.control = true});
    }

    void pose() {
        const std::vector<Completion> examples = example_questions();
        key(Key{'l'}, {.control = true});
        for (int frame = 0; frame < 3; ++frame)
            send({});
        std::vector<Event> typing;
        for (const char32_t character :
             decode_utf8(examples.at(dice_.between(0, std::ssize(examples) - 1)).text))
            typing.emplace_back(CharacterTyped{character});
        send(typing);
        key(Key::enter);
    }

    void type() {
        const std::array<std::u32string_view, 7> words{U"7",    U"-3",  U"0",        U"2.5",
                                                       U"1e12", U"é%s", U"(2,3) 4,5"};
        for (const char32_t character : words.at(dice_.between(0, std::ssize(words) - 1)))
            send({CharacterTyped{character}});
        key(Key::enter);
    }

    MainWindow main_;
    Dice dice_;
    Point size_;
    std::map<std::uint64_t, Scene> starts_; ///< by sheet
};

} // namespace

TEST_CASE("a monkey works through every view and undo returns to the start") {
    // MONKEY_SEEDS makes it go on for longer.
    const char* wanted = std::getenv("MONKEY_SEEDS");
    const VirtualScreen screen;
    Window window(Point{800, 500}, false);
    // No picture is looked at, and a software renderer would take minutes to shade them all.
    glEnable(GL_RASTERIZER_DISCARD);
    int edits = 0;
    for (std::uint64_t seed = 1; seed <= (wanted != nullptr ? std::stoul(wanted) : 6); ++seed) {
        INFO("seed " << seed);
        Monkey monkey(window, all_lessons()[seed * 11 % all_lessons().size()].scene, seed);
        for (const View view : {View::draw, View::depths, View::characters, View::hardware, View::draw})
            monkey.play(view, view == View::draw ? 90 : 40);
        monkey.check_history();
        edits += monkey.edits;
    }
    CHECK(edits > 20);
}

} // namespace rasterscope
