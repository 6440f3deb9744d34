/** Casts a ray for each pixel of the screen, so that the camera's near and far planes, made for the mesh, cut nothing. */

export const VERTEX_SHADER = `
  uniform mat4 unproject;
  varying vec3 vOrigin, vDirection;
  void main() {
    vec4 seen = unproject * vec4(position.xy, 0.0, 1.0);
    seen /= seen.w;
    vOrigin = isOrthographic ? vec3(seen.xy, 0.0) : vec3(0.0);
    vDirection = isOrthographic ? vec3(0.0, 0.0, -1.0) : seen.xyz / -seen.z;
    // Just short of the far plane: behind all of the surface.
    gl_Position = vec4(position.xy, 0.999999, 1.0);
  }`;

/**
 * The ray is origin + t * direction, in the camera's space and in the brick's, which runs from 0 to 1.
 * The ramp's alpha is the weight of a value. Its colour is that of the value, or for a projection that of the result.
 */
export const FRAGMENT_SHADER = `
  uniform highp sampler3D brick;
  uniform sampler2D ramp;
  uniform mat4 toBrick;
  uniform vec3 size;
  uniform float gain, stride;
  #if NUM_CLIPPING_PLANES > 0
    uniform vec4 clippingPlanes[NUM_CLIPPING_PLANES];
  #endif
  varying vec3 vOrigin, vDirection;

  float valueAt(vec3 place) {
    return textureLod(brick, place, 0.0).r;
  }

  vec4 rampAt(float share) {
    return textureLod(ramp, vec2((0.5 + share * (RAMP_SIZE - 1.0)) / RAMP_SIZE, 0.5), 0.0);
  }

  vec2 stretchOf(vec3 start, vec3 way, vec3 direction) {
    vec3 rate = 1.0 / mix(way, vec3(1e-12), lessThan(abs(way), vec3(1e-12)));
    vec3 near = min(-start * rate, (1.0 - start) * rate), far = max(-start * rate, (1.0 - start) * rate);
    vec2 stretch = vec2(max(near.x, max(near.y, near.z)), min(far.x, min(far.y, far.z)));
    if (!isOrthographic) stretch.x = max(stretch.x, 0.0);
    #if NUM_CLIPPING_PLANES > 0
      for (int i = 0; i < NUM_CLIPPING_PLANES; i++) {
        float height = dot(clippingPlanes[i].xyz, vOrigin) + clippingPlanes[i].w;
        float climb = dot(clippingPlanes[i].xyz, direction);
        if (climb > 1e-9) stretch.x = max(stretch.x, -height / climb);
        else if (climb < -1e-9) stretch.y = min(stretch.y, -height / climb);
        else if (height < 0.0) stretch.y = stretch.x;
      }
    #endif
    return stretch;
  }

  // By a light at the eye. Where the values are level there is no face to shade.
  float lightAt(vec3 place, vec3 direction) {
    mat3 voxel = mat3(1.0 / size.x, 0.0, 0.0, 0.0, 1.0 / size.y, 0.0, 0.0, 0.0, 1.0 / size.z);
    vec3 change;
    for (int i = 0; i < 3; i++) change[i] = valueAt(place + voxel[i]) - valueAt(place - voxel[i]);
    vec3 normal = (change * size) * mat3(toBrick);
    float facing = abs(dot(normal, direction)) / max(length(normal), 1e-9);
    return mix(0.8, 0.3 + 0.75 * facing, smoothstep(0.0, 0.04, length(change)));
  }

  void main() {
    vec3 direction = normalize(vDirection);
    vec3 start = (toBrick * vec4(vOrigin, 1.0)).xyz, way = mat3(toBrick) * direction;
    vec2 stretch = stretchOf(start, way, direction);
    float depth = max(stretch.y - stretch.x, 0.0);
    int steps = int(min(ceil(depth * length(way * size) / stride), 1024.0));
    float pace = depth / float(max(steps, 1));
    // Rays that set out of step with their neighbours show no rings.
    float lead = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
    float total = 0.0;
    vec4 color = vec4(0.0);
    for (int i = 0; i < steps; i++) {
      vec3 place = start + (stretch.x + (float(i) + lead) * pace) * way;
      #if defined(MODE_maximum)
        total = max(total, valueAt(place));
      #elif defined(MODE_sum)
        total += rampAt(valueAt(place)).a * pace;
      #else
        vec4 here = rampAt(valueAt(place));
        // Squaring gives the faint end, where a veil is set, more of the editor's height.
        float alpha = 1.0 - pow(1.0 - 0.99 * here.a * here.a, gain * pace);
        if (alpha < 1e-4) continue;
        color += (1.0 - color.a) * alpha * vec4(here.rgb * lightAt(place, direction), 1.0);
        if (color.a > 0.99) break;
      #endif
    }
    #ifndef MODE_composite
      #ifdef MODE_maximum
        total = steps > 0 ? rampAt(total).a : 0.0;
      #endif
      float share = min(gain * total, 1.0);
      color = vec4(rampAt(share).rgb * min(16.0 * share, 1.0), 1.0);
    #endif
    gl_FragColor = vec4(min(color.rgb, color.a), color.a);
  }`;
