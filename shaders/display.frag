// What the display hardware did: read a pixel's planes into a register, look that up in a table, and drive each
// gun from the entry. LookupTable::shown does the same on the CPU, and a test holds the two equal.
// The #version line is put in front, since a desktop and a browser need different ones.

uniform usampler2D memory;  // the stored values
uniform usampler2D ghost;   // the same scene, unclipped and finished
uniform usampler2D base;    // the stored values from before the shape that is being stepped
uniform ivec2 extent;       // the buffer's width and height
uniform ivec4 tile;         // the least and the greatest pixel of the block of it that those three hold

uniform usampler2D table;   // the look-up table: one row, with an entry for each gun at each address
uniform uint table_top;     // its greatest entry, 2^W - 1
uniform uint plane_mask;    // a 0 for each plane that is hidden
uniform int guns;           // 1 or 3
uniform int planes_per_gun;
uniform int plane;          // the one plane to show, or -1 for all

uniform vec2 corner;        // the place in the buffer at the target's corner
uniform vec2 pitch;         // buffer pixels to a screen pixel, with the sign of each axis
uniform float ghost_strength;
uniform float grid_strength;
uniform vec3 backdrop;      // beyond the buffer's edge

out vec4 screen;

vec3 convert(uint stored) {
    if (plane >= 0)
        return vec3((stored >> plane) & 1u);

    // The register. In colour, each gun has its own share of the planes.
    uvec3 bits = uvec3(stored & plane_mask);
    ivec3 shifts = guns == 1 ? ivec3(0) : ivec3(2, 1, 0) * planes_per_gun;
    ivec3 address = ivec3((bits >> shifts) & ((1u << planes_per_gun) - 1u));

    // The table.
    uvec3 entry = uvec3(texelFetch(table, ivec2(address.r, 0), 0).r, texelFetch(table, ivec2(address.g, 0), 0).g,
                        texelFetch(table, ivec2(address.b, 0), 0).b);

    // The digital-to-analogue converter: entry e of W bits shows as round(e * 255 / (2^W - 1)).
    return vec3((entry * 255u + table_top / 2u) / table_top) / 255.0;
}

bool in_buffer(vec2 place) {
    return all(greaterThanEqual(place, vec2(0.0))) && all(lessThan(place, vec2(extent)));
}

vec3 color_at(vec2 place) {
    if (!in_buffer(place))
        return backdrop;
    ivec2 address = clamp(ivec2(place), tile.xy, tile.zw) - tile.xy;
    uint stored = texelFetch(memory, address, 0).r;
    vec3 color = convert(stored);
    // What is missing shows dimly. A pixel that the step being shown has just written stays as it is.
    if (ghost_strength > 0.0 && stored == texelFetch(base, address, 0).r)
        color = mix(color, convert(texelFetch(ghost, address, 0).r), ghost_strength);
    return color;
}

void main() {
    vec2 place = corner + gl_FragCoord.xy * pitch;

    // Zoomed out, a screen pixel covers several of the buffer's. Averaging them keeps thin lines in sight.
    bool is_near = all(lessThan(abs(2.0 * place - vec2(extent)), vec2(extent) + pitch.x));
    int samples = is_near ? clamp(int(ceil(pitch.x)), 1, 6) : 1;
    vec3 color = vec3(0.0);
    for (int row = 0; row < samples; ++row)
        for (int column = 0; column < samples; ++column)
            color += color_at(place + ((vec2(column, row) + 0.5) / float(samples) - 0.5) * pitch);
    color /= float(samples * samples);

    if (in_buffer(place) && any(notEqual(floor(place), floor(place - pitch))))
        color = mix(color, vec3(0.45), grid_strength);
    screen = vec4(color, 1.0);
}
