#include "check/matching/ledger.hpp"
#include "check/pixel_comparison.hpp"

#include <set>

namespace rasterscope {
namespace {

struct ListedPixel {
    Point at;
    std::size_t claim;
    std::size_t claims; ///< two, if x and y stand in cells of their own
};
using PixelList = std::vector<ListedPixel>;

std::optional<ListedPixel> pixel_in(const Ledger& ledger, std::size_t i) {
    const Answer& answer = ledger.answer;
    const AnswerLine& line = answer.lines[answer.claims[i].line - 1];
    Amounts values = answer.claims[i].values;
    const bool is_split =
        values.size() == 1 && line.claim_count() == 2 && i == line.first_claim && !line.has_words;
    if (is_split)
        append(values, answer.claims[i + 1].values);
    const std::optional<Point> pixel = pixel_of(values);
    return pixel ? std::optional(ListedPixel{*pixel, i, is_split ? 2U : 1U}) : std::nullopt;
}

/// A head counts from the centre, so it is a pixel only where that is the origin.
bool is_listed_head(const Ledger& ledger, const ListedPixel& head) {
    constexpr std::size_t most_images = 8;
    const std::vector<Claim>& claims = ledger.answer.claims;
    const auto images =
        std::span(claims).subspan(head.claim + 1, std::min(most_images, claims.size() - head.claim - 1));
    return ledger.solution.center == Point() &&
           std::none_of(images.begin(), images.end(),
                        [&](const Claim& image) { return pixel_of(image.values) == head.at; });
}

/// Runs of pixels with no other claim between them.
std::vector<PixelList> pixel_lists_in(const Ledger& ledger) {
    const std::vector<Claim>& claims = ledger.answer.claims;
    std::vector<PixelList> lists(1);
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const std::optional<ListedPixel> pixel = pixel_in(ledger, i);
        // "(1, 3):" heads the pixels that come from it, and is one of them unless they have it again.
        if (pixel && ledger.answer.tokens[claims[i].stated.end_token].is(':') &&
            !is_listed_head(ledger, *pixel))
            continue;
        if (pixel && claims[i].link != Claim::Link::remark) {
            lists.back().push_back(*pixel);
            i += pixel->claims - 1;
        } else if (!lists.back().empty()) {
            lists.emplace_back();
        }
    }
    std::erase_if(lists, [](const PixelList& list) { return list.empty(); });
    return lists;
}

bool is_all(const Ledger& ledger, const PixelList& list) {
    return list.front().claim == 0 && list.back().claim + list.back().claims == ledger.answer.claims.size();
}

struct ListReading {
    Finding finding;
    std::vector<Point> given;
    std::size_t part;
};

/// Of a circle or an ellipse, a list may be one quadrant, and count from the centre.
ListReading likest_reading(const Ledger& ledger, const PixelList& list,
                           const std::vector<std::vector<Point>>& parts) {
    std::optional<ListReading> best;
    for (std::size_t part = 0; part < parts.size(); ++part)
        for (const Point origin : {Point(), ledger.solution.center}) {
            std::vector<Point> given;
            for (const ListedPixel& pixel : list)
                given.push_back(pixel.at + origin);
            if (Finding finding = compare_pixels(given, parts[part], ledger.solution);
                !best || finding.faults < best->finding.faults)
                best = {std::move(finding), std::move(given), part};
        }
    return *best;
}

void record_list(Ledger& ledger, const PixelList& list, ListReading reading) {
    Finding& finding = reading.finding;
    const std::set<Point> extra(finding.extra.begin(), finding.extra.end());
    std::map<Point, int> times;
    for (const Point p : reading.given)
        ++times[p];
    const auto is_like_its_images = [&, center = ledger.solution.center](Point p) {
        const auto image = times.find(center + center - p);
        const auto other = times.find(center + Point{p.y - center.y, p.x - center.x});
        return ledger.solution.answers().form == Answers::Form::curve && image != times.end() &&
               image->second == times.at(p) && (other == times.end() || other->second == times.at(p));
    };
    const auto is_near_gap = [&](std::size_t i) {
        return !finding.missing.empty() &&
               glm::distance(to_vec2(reading.given[i]), to_vec2(finding.missing[0])) < 3.5;
    };
    std::optional<std::size_t> suspect; // a pixel that is there twice, near one that is missing
    for (std::size_t i = 0; i < list.size(); ++i) {
        const Point p = reading.given[i];
        const Claim& claim = ledger.answer.claims[list[i].claim];
        for (std::size_t part = 0; part < list[i].claims; ++part) {
            ledger.matches[list[i].claim + part].reset();
            // A slip could turn one that is there twice into another, and leave the list whole.
            ledger.settle(list[i].claim + part, times[p] == 1 || extra.contains(p) || is_like_its_images(p)
                                                    ? Status::compared
                                                    : Status::unchecked);
        }
        suspect = times[p] > 1 && is_near_gap(i) ? i : suspect;
        if (extra.contains(p))
            ledger.slips.push_back({{.row = i + 1,
                                     .line = claim.line,
                                     .given = Show()(list[i].at) + " is not lit",
                                     .given_at = to_vec2(p),
                                     .span = ledger.answer.span_of(claim.stated)}});
    }
    if (extra.empty() && finding.mismatch) {
        finding.mismatch->line = suspect ? ledger.answer.claims[list[*suspect].claim].line : 0;
        ledger.finding.mismatch = finding.mismatch;
        ledger.finding.is_unfinished = !suspect;
    }

    ledger.finding.missing = finding.missing;
    ledger.finding.extra = finding.extra;
    ledger.finding.diagnosis = finding.diagnosis;
    ledger.is_complete = true;
}

} // namespace

void match_pixel_lists(Ledger& ledger) {
    const Solution& solution = ledger.solution;
    const std::vector<Rect>& areas = ledger.book.facts.listed_parts;
    const bool walks = std::any_of(ledger.book.facts.tables.begin(), ledger.book.facts.tables.end(),
                                   [](const FactTable& table) { return table.walks; });
    std::vector<PixelList> lists = areas.empty() ? std::vector<PixelList>() : pixel_lists_in(ledger);
    // A list that is little longer than the table is the table's own points, in their order.
    std::erase_if(lists, [&](const PixelList& list) {
        return (walks && 2 * list.size() <= 3 * solution.trace.size() + 2) ||
               (list.size() < 3 && !is_all(ledger, list));
    });
    if (lists.empty())
        return;
    PixelList list =
        *std::max_element(lists.begin(), lists.end(),
                          [](const PixelList& a, const PixelList& b) { return a.size() < b.size(); });
    const bool is_tabled = std::all_of(
        list.begin(), list.end(), [&](const ListedPixel& pixel) { return !ledger.is_open(pixel.claim); });
    if (is_tabled && (list.front().claims == 1 || ledger.slips.empty()))
        return;

    std::vector<std::vector<Point>> parts(areas.size());
    std::transform(areas.begin(), areas.end(), parts.begin(),
                   [&](const Rect& area) { return lit_on(solution.trace, area); });
    ListReading reading = likest_reading(ledger, list, parts);
    // The givens may come just before it.
    for (std::size_t first = 1, tries = 0; first < list.size() && tries < 4 && reading.finding.faults > 0;
         ++first) {
        if (ledger.answer.claims[list[first].claim].link == Claim::Link::list)
            continue;
        ++tries;
        PixelList rest(list.begin() + static_cast<std::ptrdiff_t>(first), list.end());
        if (ListReading other = likest_reading(ledger, rest, parts);
            other.finding.faults < reading.finding.faults &&
            other.finding.missing.size() <= reading.finding.missing.size() &&
            (reading.finding.missing.empty() || other.finding.extra.size() >= other.finding.missing.size())) {
            reading = std::move(other);
            list = std::move(rest);
            first = 0;
        }
    }
    if (!is_all(ledger, list) &&
        reading.finding.faults > std::max<std::size_t>(2, parts[reading.part].size() / 8))
        return;
    if (reading.part == 0)
        reading.finding.diagnosis = diagnose(reading.finding, parts[0], solution);
    std::erase_if(ledger.slips, [&](const Slip& slip) {
        return slip.mismatch.line >= ledger.answer.claims[list.front().claim].line &&
               slip.mismatch.line <= ledger.answer.claims[list.back().claim].line;
    });
    record_list(ledger, list, std::move(reading));
}

} // namespace rasterscope
