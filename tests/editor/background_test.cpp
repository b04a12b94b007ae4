#include "editor/image_export.hpp"
#include "editor/picture.hpp"
#include "editor/recovery.hpp"
#include "io/scenes/lessons.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "support/process.hpp"
#include "support/testing.hpp"

#include <thread>

namespace rasterscope {

namespace {

/// Work that takes minutes, until it `may_end`.
Work<int> counting(const std::atomic<bool>& may_end, int result) {
    return {200'000,
            [&may_end](std::size_t /*part*/) {
                std::this_thread::sleep_for(std::chrono::milliseconds(may_end ? 0 : 2));
            },
            [result] { return result; }};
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
        return job.follow(editor, 1, [](const Scene& /*scene*/) -> Work<int> { throw std::bad_alloc(); });
    };
    REQUIRE(eventually([&] { return !follow() && editor.pace.stopped; }));
    CHECK(editor.pace.stopped->lacks_memory);
    follow();
    CHECK(editor.pace.jobs_started == 1);
}

TEST_CASE("drawing in parts gives what drawing at once does") {
    for (const LessonEntry& lesson : all_lessons())
        for (const char* depth : {"gray2", "indexed3"})
            CHECK(render_work(lesson.scene, parse_depth(depth)).do_at_once() ==
                  render(lesson.scene, parse_depth(depth)));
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
        REQUIRE(picture.shown().buffer.bounds() == editor.scene().frame.bounds());
        return !editor.pace.waiting;
    }));
    CHECK(picture.shown().buffer == render(editor.scene(), gray(2)));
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
    editor.pace.patience = 0;
    ImageExport image;
    image.start(editor, scratch.path("a.pbm"), std::nullopt, 1);
    editor.remove();
    CHECK(eventually([&] { return image.follow(editor), editor.notice.text.starts_with("Exported"); }));
    CHECK(read_file(scratch.path("a.pbm")).back() == '\x80');

    editor.attempt([&] { image.start(editor, scratch.path("none/a.pbm"), std::nullopt, 1); });
    CHECK(eventually([&] { return editor.attempt([&] { image.follow(editor); }), editor.notice.is_error; }));
    CHECK(editor.attempt([&] { image.follow(editor); }));
}

} // namespace rasterscope
