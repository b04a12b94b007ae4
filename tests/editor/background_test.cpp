#include "editor/picture.hpp"
#include "editor/recovery.hpp"
#include "input/progress.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/lessons.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "support/process.hpp"
#include "support/testing.hpp"

#include <atomic>
#include <thread>

namespace rasterscope {

namespace {

/// Work that takes minutes, until it `may_end`.
int counting(const std::atomic<bool>& may_end, int result) {
    for (Progress parts(200'000); !may_end; parts.advance())
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    return result;
}

/// Keeps the errands that follow it waiting, until it `may_end`.
void hold_up(Editor& editor, const std::atomic<bool>& may_end) {
    editor.pace.patience = 0;
    editor.start_errand("Counting", [&may_end] { return counting(may_end, 0), [](Editor& /*editor*/) {}; });
}

bool finishes_errands(Editor& editor) {
    return eventually(
        [&] { return editor.attempt([&] { editor.errands.follow(editor); }), !editor.errands.is_busy(); });
}

} // namespace

TEST_CASE("a cancelled job stays stopped until it is resumed or its key changes") {
    Editor editor;
    editor.pace.patience = 0;
    std::atomic<bool> may_end = false;
    Job<int, int> job("Counting");
    const auto follow = [&](int key) {
        editor.pace.stopped.reset();
        return job.follow(editor, key, [&, key](const Scene& /*scene*/) { return counting(may_end, key); });
    };
    for (const int key : {1, 2}) {
        follow(key);
        CHECK_FALSE(editor.pace.stopped);
        editor.pace.cancel();
        CHECK(eventually([&] { return !follow(key) && editor.pace.stopped; }));
    }
    may_end = true;
    CHECK_FALSE(follow(2));
    CHECK(editor.pace.stopped->text() == "Counting was cancelled, so this is unfinished.");
    CHECK(editor.pace.jobs_started == 2);
    editor.pace.resume();
    CHECK(eventually([&] { return follow(2) == 2; }));
}

TEST_CASE("a job that runs out of memory says so and is not tried again") {
    Editor editor;
    editor.pace.patience = 0;
    Job<int, int> job("Counting");
    const auto follow = [&] {
        return job.follow(editor, 1, [](const Scene& /*scene*/) -> int { throw std::bad_alloc(); });
    };
    REQUIRE(eventually([&] { return !follow() && editor.pace.stopped; }));
    CHECK(editor.pace.stopped->lacks_memory);
    follow();
    CHECK(editor.pace.jobs_started == 1);
}

TEST_CASE("progress within a part counts within that part and never falls") {
    struct Listener : Overseer {
        void at_checkpoint(double fraction) override { heard.push_back(fraction); }
        std::vector<double> heard;
    } listener;
    Overseer::put_in_charge(&listener);
    {
        Progress halves(2);
        halves.advance();
        for (const std::size_t parts : {2, 4})
            Progress(parts).advance();
        halves.advance();
    }
    Overseer::put_in_charge(nullptr);
    CHECK(listener.heard == std::vector{0.5, 0.75, 0.75, 1.0});
}

TEST_CASE("one long shape is no bar to cancelling") {
    struct Canceller : Overseer {
        void at_checkpoint(double /*fraction*/) override { throw Cancelled(); }
    };
    for (const char* shape : {R"("type": "fill", "seed": [1, 1], "algorithm": "flood-fill")",
                              R"("type": "gradient", "rect": [0, 0, 599, 599])",
                              R"("type": "polygon", "points": [[0, 0], [599, 0], [0, 599]])",
                              R"("type": "image", "path": "builtin:spheres")"}) {
        const Scene scene = parse_scene(
            fmt::format(R"({{"framebuffer": {{"width": 600, "height": 600}}, "shapes": [{{{}}}]}})", shape));
        Renderer renderer(scene, rgb24);
        Canceller canceller;
        Overseer::put_in_charge(&canceller);
        CHECK_THROWS_AS(renderer.draw(scene.shapes[0]), Cancelled);
        CHECK_THROWS_AS(trace_shape(scene, scene.shapes[0], 0), Cancelled);
        Overseer::put_in_charge(nullptr);
    }
}

TEST_CASE("a job that is not ready holds up no frame and reports its progress") {
    Editor editor;
    editor.pace.patience = 0;
    std::atomic<bool> may_end = false;
    Job<int, int> job("Counting");
    const auto follow = [&](int key) {
        editor.pace.waiting.reset();
        return job.follow(editor, key, [&, key](const Scene& /*scene*/) { return counting(may_end, key); });
    };
    CHECK(eventually([&] { return !follow(1) && editor.pace.waiting->fraction > 0; }));

    // One that nobody wants any more makes way for the next.
    CHECK(eventually([&] { return !follow(2) && job.key() == 2; }));
    may_end = true;
    CHECK(eventually([&] { return follow(2) == 2; }));
    CHECK_FALSE(follow(2));
    CHECK_FALSE(editor.pace.waiting);
    CHECK(editor.pace.jobs_started == 2);
}

TEST_CASE("a picture drawn in the background always fits the frame and ends right") {
    Editor editor({.frame = {900, 700}, .shapes = {make_shape(Seed{{1, 1}})}});
    editor.pace.patience = 0;
    Picture picture;
    picture.update(editor, mono);
    editor.document.edit().frame.width = 800;
    CHECK(eventually([&] {
        editor.pace.waiting.reset();
        picture.update(editor, gray(2));
        REQUIRE((picture.is_blank() || picture.shown().buffer().bounds() == editor.scene().frame.bounds()));
        return !editor.pace.waiting;
    }));
    CHECK(picture.shown().buffer() == render(editor.scene(), gray(2)));
}

TEST_CASE("a scene that only overwrites gives each depth from its 24 bits") {
    int count = 0;
    for (const LessonEntry& lesson : all_lessons()) {
        const FrameBuffer full = render(lesson.scene, rgb24);
        for (const Depth& depth : only_overwrites(lesson.scene) ? all_depths() : std::vector<Depth>()) {
            INFO(lesson.id << " at " << depth.name());
            CHECK((depth.kind == Depth::Kind::indexed ||
                   full.reduced_to(depth) == render(lesson.scene, depth)));
            ++count;
        }
    }
    CHECK(count > 500);
}

TEST_CASE("unsaved work is offered once its window has gone and until it is saved") {
    const Scratch scratch;
    setenv("XDG_STATE_HOME", scratch.path().c_str(), 1);
    const Path file = scratch.path("mine.json");
    Editor editor({}, file);
    Recovery next;
    {
        Recovery first;
        editor.add(make_shape(Circle{{3, 4}, 5}));
        editor.document.commit();
        CHECK(eventually([&] { return !first.follow(editor); }));
        CHECK(next.orphans().empty());
    }
    REQUIRE(next.orphans().size() == 1);
    CHECK_FALSE(next.orphan_of({}));
    const std::optional<Recovery::Orphan> orphan = next.orphan_of(editor.scene());
    REQUIRE(orphan);
    Editor recovered;
    next.adopt(*orphan, recovered);
    CHECK(recovered.scene() == editor.scene());
    CHECK(recovered.path == file);
    CHECK(recovered.document.modified());

    recovered.save(file);
    next.follow(recovered);
    CHECK(std::filesystem::is_empty(scratch.path("rasterscope/unsaved")));
}

TEST_CASE("an export is of the scene as it stood and a failed one is reported once") {
    const Scratch scratch;
    Editor editor({.frame = {2, 1, mono}, .shapes = {make_shape(Dot{{1, 0}})}});
    std::atomic<bool> may_end = false;
    hold_up(editor, may_end);
    editor.export_image(scratch.path("a.pbm"), std::nullopt, 1);
    editor.remove();
    may_end = true;
    REQUIRE(finishes_errands(editor));
    CHECK(read_file(scratch.path("a.pbm")).back() == '\x80');

    editor.attempt([&] { editor.export_image(scratch.path("none/a.pbm"), std::nullopt, 1); });
    REQUIRE(finishes_errands(editor));
    CHECK(editor.notice.is_error);
    CHECK(editor.attempt([&] { editor.errands.follow(editor); }));
}

TEST_CASE("a cancelled errand changes nothing and the one that waits for it is still done") {
    const Scratch scratch;
    Editor editor({.shapes = {make_shape(Dot{})}});
    editor.pace.patience = 0;
    editor.start_errand("Counting", []() -> Errands::Finish {
        for (;;)
            checkpoint();
    });
    editor.save(scratch.path("a.json"));
    editor.pace.waiting.reset();
    editor.errands.follow(editor);
    CHECK(editor.pace.waiting.value().text() == "Counting…  Next: Saving");
    editor.pace.cancel();
    REQUIRE(finishes_errands(editor));
    CHECK(load_scene(scratch.path("a.json")) == editor.scene());

    editor.start_errand("Counting", []() -> Errands::Finish {
        for (;;)
            checkpoint();
    });
    editor.pace.cancel();
    REQUIRE(finishes_errands(editor));
    CHECK(editor.notice.text == "Counting was cancelled.");
    CHECK(Pace::Waiting{"Drawing", 0.9999, 1}.text() == "Drawing… 99%");
}

TEST_CASE("a shape's file is read in the background, and a doubtful one is told of") {
    const Scratch scratch;
    Editor editor({.shapes = {make_shape(Image{})}});
    std::atomic<bool> may_end = false;
    hold_up(editor, may_end);
    editor.give_file(0, scratch.write("two.pgm", "P2 1 1 9 1 P2 1 1 9 2"));
    CHECK(editor.scene().shapes[0].as<Image>()->file.name.empty());
    may_end = true;
    REQUIRE(finishes_errands(editor));
    CHECK(editor.scene().shapes[0].as<Image>()->file.name == "two.pgm");
    CHECK(with_words(editor.notice.text, "only the first") == "only the first");
}

TEST_CASE("what is edited while a scene is saved or another opens is still unsaved work") {
    const Scratch scratch;
    Editor editor({.shapes = {make_shape(Dot{})}});
    std::atomic<bool> may_end = false;
    bool has_gone_on = false;
    hold_up(editor, may_end);
    editor.save(scratch.path("a.json"), [&] { has_gone_on = true; });
    editor.open(scratch.write("empty.json", "{}"));
    editor.duplicate();
    may_end = true;
    REQUIRE(finishes_errands(editor));
    CHECK_FALSE(has_gone_on);
    CHECK(load_scene(scratch.path("a.json")).shapes.size() == 1);
    CHECK(editor.scene().shapes.empty());
    REQUIRE(editor.unsaved_sheets().size() == 1);
    CHECK(editor.unsaved_sheets()[0]->scene().shapes.size() == 2);
}

} // namespace rasterscope
