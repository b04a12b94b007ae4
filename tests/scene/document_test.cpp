#include "scene/document.hpp"
#include "support/testing.hpp"

namespace rasterscope {

TEST_CASE("the edits before a commit are one undo step") {
    Document document;
    document.edit().frame.width = 10;
    document.edit().frame.width = 20;
    document.commit();
    document.undo();
    CHECK(document.scene().frame.width == 160);
    CHECK_FALSE(document.can_undo());
    document.redo();
    CHECK(document.scene().frame.width == 20);
}

TEST_CASE("an edit that ends where it began leaves no step and keeps redo") {
    Document document;
    document.edit().frame.width = 10;
    document.undo();
    document.edit().frame.width = 160;
    document.commit();
    CHECK_FALSE(document.can_undo());
    CHECK(document.can_redo());
}

TEST_CASE("a document is modified unless it is at the state that was saved") {
    Document document;
    document.edit().frame.width = 10;
    document.commit();
    document.mark_saved(document.state());
    CHECK_FALSE(document.modified());
    document.undo();
    CHECK(document.modified());
    document.redo();
    CHECK_FALSE(document.modified());
    document.undo();
    document.edit().frame.width = 30;
    document.commit();
    CHECK(document.modified());
}

TEST_CASE("any run of edits is undone and redone as whole snapshots would be") {
    Dice dice(11);
    Document document;
    std::vector<Scene> history(1);
    std::size_t now = 0;
    std::vector<std::pair<std::shared_ptr<const Snapshot>, Scene>> snapshots;
    for (int move = 0; move < 3000; ++move) {
        const Coord kind = dice.between(0, 9);
        if (kind < 2) {
            document.undo();
            now -= now > 0 ? 1 : 0;
        } else if (kind < 4) {
            document.redo();
            now += now + 1 < history.size() ? 1 : 0;
        } else {
            Scene scene = history[now];
            for (Coord edits = dice.between(1, 3); edits > 0; --edits) {
                const Coord place = dice.between(0, std::ssize(scene.shapes));
                const Shape dot{Dot{{dice.between(0, 1), 0}}};
                const Coord way = place < std::ssize(scene.shapes) ? dice.between(0, 3) : 0;
                if (way == 0) {
                    scene.shapes.insert(scene.shapes.begin() + place, dot);
                    document.splice(place, 0, {dot});
                } else if (way == 1) {
                    scene.shapes.erase(scene.shapes.begin() + place);
                    document.splice(place, 1, {});
                } else if (way == 2) {
                    document.edit_shape(place) = scene.shapes[place] = dot;
                } else {
                    document.edit().frame.width = scene.frame.width = dice.between(1, 2);
                }
                if (dice.between(0, 3) == 0)
                    snapshots.emplace_back(document.snapshot(), scene);
            }
            if (kind > 4 && scene != history[now]) {
                history.resize(++now);
                history.push_back(scene);
            }
            kind > 4 ? document.commit() : document.cancel();
        }
        REQUIRE(document.scene() == history[now]);

        // Snapshots are read in any order, and some never.
        if (dice.between(0, 2) == 0)
            snapshots.emplace_back(document.snapshot(), history[now]);
        for (Coord count = dice.between(0, 2); count > 0 && !snapshots.empty(); --count) {
            const auto one = snapshots.begin() + dice.between(0, std::ssize(snapshots) - 1);
            REQUIRE((count == 2 || one->first->scene() == one->second));
            snapshots.erase(one);
        }
    }
}

TEST_CASE("an edit and its undo and their snapshots copy no other shape") {
    Document document({.shapes = {{Polygon{{{0, 0}, {1, 0}, {0, 1}}}}, {Dot{}}}});
    const auto vertices = [](const Scene& scene) { return scene.shapes[0].as<Polygon>()->points.data(); };
    const std::pair before(vertices(document.scene()), vertices(document.snapshot()->scene()));
    document.edit_shape(1).color = black;
    CHECK(vertices(document.snapshot()->scene()) == before.second);
    document.undo();
    CHECK(std::pair(vertices(document.scene()), vertices(document.snapshot()->scene())) == before);
}

} // namespace rasterscope
