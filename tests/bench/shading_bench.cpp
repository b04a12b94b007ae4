#include "bench/race.hpp"
#include "editor/construction_handles.hpp"
#include "problem/reader.hpp"
#include "scene/render.hpp"
#include "surface/faceted_solid.hpp"

#include <iostream>

namespace rasterscope {

void measure_shading() {
    constexpr int slices = 72;
    std::cout << "\nA solid that fills 640x480 and turns in each of 101 frames, from a cleared buffer. "
                 "Median and slowest:\n";
    for (const std::string_view solid : {"sphere", "torus"})
        for (const std::string_view shading : {"flat", "gouraud", "phong"}) {
            Scene scene =
                staging_of(
                    read_question(fmt::format("shading {} --shading {} --slices {} --size 235 --at 320,240",
                                              solid, shading, slices))
                        .question)
                    .scene;
            scene.frame = {640, 480};
            std::vector<double> times;
            for (int frame = 0; frame < 101; ++frame) {
                set_given(std::get<Construction>(scene.shapes[0].geometry), "turn",
                          value_of(Vec2(3 * frame, frame)));
                times.push_back(milliseconds([&] { render(scene, rgb24); }));
            }
            std::cout << fmt::format("  {}, {} triangles, {:8}{:6.1f} ms {:6.1f} ms\n", solid,
                                     with_commas(std::ssize(faceted_solid(solid, slices).triangles)), shading,
                                     median(times), *std::max_element(times.begin(), times.end()));
        }
}

} // namespace rasterscope
