// Times CGAL's Surface_mesh_shortest_path on a job (see ../job.js): cgal JOB SOURCES SECONDS
// It has no early stop, so one sequence tree serves both figures: tree + one path, and tree + every vertex's distance.
// No new source is begun once SECONDS have passed.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_shortest_path.h>
#include <CGAL/version.h>
#include <sys/resource.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;
using Vertex = Mesh::Vertex_index;
using Solver = CGAL::Surface_mesh_shortest_path<CGAL::Surface_mesh_shortest_path_traits<Kernel, Mesh>>;

struct Job {
  Mesh mesh;
  std::vector<uint32_t> ends;
};

template <class T> static std::vector<T> readArray(std::ifstream& file, size_t count) {
  std::vector<T> values(count);
  file.read(reinterpret_cast<char*>(values.data()), count * sizeof(T));
  return values;
}

static Job readJob(const char* path) {
  std::ifstream file(path, std::ios::binary);
  const auto counts = readArray<uint32_t>(file, 4);
  const auto xyz = readArray<double>(file, 3 * counts[0]);
  const auto corners = readArray<uint32_t>(file, 3 * counts[1]);
  Job job;
  job.ends = readArray<uint32_t>(file, 2 * counts[2]);
  for (size_t i = 0; i < xyz.size(); i += 3) job.mesh.add_vertex({xyz[i], xyz[i + 1], xyz[i + 2]});
  for (size_t i = 0; i < corners.size(); i += 3) {
    if (job.mesh.add_face(Vertex(corners[i]), Vertex(corners[i + 1]), Vertex(corners[i + 2])) == Mesh::null_face()) {
      throw std::runtime_error("CGAL takes only oriented manifold meshes");
    }
  }
  return job;
}

static double now() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

static void timeSource(const Job& job, size_t pair) {
  Solver solver(job.mesh);
  const double start = now();
  solver.add_source_point(Vertex(job.ends[2 * pair]));
  solver.build_sequence_tree();
  const double built = now();
  std::vector<Kernel::Point_3> points;
  const auto path = solver.shortest_path_points_to_source_points(Vertex(job.ends[2 * pair + 1]), std::back_inserter(points));
  const double traced = now();
  std::vector<double> field;
  for (Vertex vertex : job.mesh.vertices()) field.push_back(solver.shortest_distance_to_source_points(vertex).first);
  const double fieldMs = built - start + now() - traced;

  std::printf("{\"pathMs\":%.3f,\"fieldMs\":%.3f,\"length\":%.17g,\"field\":[", traced - start, fieldMs, path.first);
  for (size_t i = 1; i < job.ends.size(); i += 2) std::printf("%s%.17g", i > 1 ? "," : "", field[job.ends[i]]);
  std::printf("]}");
}

static long peakBytes() {
  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return usage.ru_maxrss;
#else
  return usage.ru_maxrss * 1024;
#endif
}

int main(int, char** arguments) try {
  const Job job = readJob(arguments[1]);
  const size_t sources = std::min<size_t>(std::stoul(arguments[2]), job.ends.size() / 2);
  const double deadline = now() + 1000 * std::stod(arguments[3]);
  std::printf("{\"version\":\"%s\",\"runs\":[", CGAL_VERSION_STR);
  for (size_t pair = 0; pair < sources && (pair == 0 || now() < deadline); pair++) {
    if (pair > 0) std::printf(",");
    timeSource(job, pair);
  }
  std::printf("],\"peakBytes\":%ld}\n", peakBytes());
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
